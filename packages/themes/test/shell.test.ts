import { expect, test } from "bun:test";
import { buildAssets, renderPage, renderStandalone } from "../src/index.ts";
import { builtInStyles, LAYOUTS, renderRedirect } from "../src/kit.ts";
import { sampleView } from "./sample-view.ts";

const MARKUP = `"><i>&`;

test("every value but the content is escaped", () => {
  const link = { title: MARKUP, href: MARKUP };
  const html = renderPage({
    ...link,
    siteTitle: MARKUP,
    homeHref: MARKUP,
    description: MARKUP,
    lang: MARKUP,
    repoUrl: MARKUP,
    content: "<b>kept</b>",
    showTitle: true,
    nav: [
      { kind: "heading", title: MARKUP },
      { kind: "draft", title: MARKUP, number: MARKUP },
      { kind: "group", ...link, open: true, children: [{ kind: "more", ...link }] },
      { kind: "group", title: MARKUP, open: false, children: [{ kind: "link", ...link }] },
    ],
    outline: [{ depth: 2, id: MARKUP, text: MARKUP }],
    previous: link,
    next: link,
    stylesheets: [MARKUP],
    scripts: [MARKUP],
  });
  expect(html).toContain("<h1>&quot;&gt;&lt;i&gt;&amp;</h1>\n<b>kept</b>");
  expect(html).not.toContain("<i>");
  expect(renderRedirect(MARKUP)).not.toContain("<i>");
});

test("the shell has no id that a heading could have", () => {
  const html = renderPage(sampleView({ outline: [{ depth: 2, id: "search", text: "Search" }] }));
  expect(html.match(/ id="[^"]*"/g)).toEqual([' id="mq:content"']);
});

test("a page named as its site says the name once", () => {
  expect(renderPage(sampleView())).toContain("<title>Install · Atlas</title>");
  expect(renderPage(sampleView({ title: "Atlas" }))).toContain("<title>Atlas</title>");
});

test.each([
  ["ar-EG", "rtl"],
  ["az-Arab", "rtl"],
  ["arn", "ltr"],
])("the language %s is written %s", (lang, direction) => {
  expect(renderPage(sampleView({ lang }))).toContain(`<html lang="${lang}" dir="${direction}">`);
});

test("a standalone page needs no other file", async () => {
  const html = await renderStandalone({ title: "Notes", content: "<p>Text</p>" });
  expect(html).toContain("--mq-primary");
  expect(html).not.toMatch(/<link|\ssrc=|@import|url\((?!'data:)/);
});

test("every token that is declared is also used", async () => {
  const layouts = LAYOUTS.map((layout) => builtInStyles(`layouts/${layout}`));
  const css = [(await buildAssets()).css, ...layouts].join("");
  const declared = new Set(css.match(/--mq-[a-z-]+(?=:)/g));
  expect(declared).toContain("--mq-callout-warn-bg");
  expect([...declared].filter((name) => !new RegExp(`var\\(${name}[,)]`).test(css))).toEqual([]);
});
