import { beforeAll, expect, test } from "bun:test";
import { Window } from "happy-dom";
import { allowSlowTests, makeFolder, readText, runCli } from "../../../test-support/index.ts";
import { renderPage } from "../src/index.ts";
import { buildFurnished, FEW_LINKS } from "./furnished-site.ts";
import { sampleView } from "./sample-view.ts";

allowSlowTests();
const parser = new new Window().DOMParser();
const select = (html, selector, attribute?) =>
  [...parser.parseFromString(html, "text/html").querySelectorAll(selector)].map((element) =>
    attribute ? element.getAttribute(attribute) : element.textContent,
  );

let out: string;
beforeAll(async () => {
  out = await buildFurnished(FEW_LINKS);
});
const on = (path, selector, attribute?) => select(readText(out, `${path}index.html`), selector, attribute);

test("the link to the page's part of the site is marked", () => {
  expect(on("guide/glazes/", ".mq-header-start .active")).toEqual(["Guide"]);
  expect(on("guide/", ".mq-header-start .active", "aria-current")).toEqual(["page"]);
  expect(on("licence/", ".mq-header-start .active")).toEqual(["Community", "Terms"]);
  expect(on("", ".mq-header-start .active")).toEqual([]);
});

test("social icons have names, and the repository has one icon", () => {
  expect(on("", ".mq-header .mq-social a:has(svg)", "title")).toEqual(["GitHub", "Discord", "example.org"]);
  expect(on("", ".mq-repo-link")).toEqual([]);
});

test("the home link and shared links stay in the reader's edition", () => {
  expect(on("fr/guide/firing/", ".mq-nav-brand", "href")).toEqual(["../../../fr/"]);
  expect(on("fr/", ".mq-footer-link", "href")[0]).toBe("../fr/guide/firing/");
  expect(on("2.0/", ".mq-footer-link", "href").slice(0, 2)).toEqual([
    "../2.0/guide/firing/",
    "../guide/glazes/",
  ]);
});

test("a page that the current version lacks leads to that version's home", () => {
  expect(on("2.0/raku/", ".mq-version-notice a", "href")).toEqual(["../../"]);
  expect(on("guide/firing/", ".mq-notice")).toEqual([]);
});

test("languages have their own names and hreflang, and an untranslated page says so", () => {
  expect(on("", ".mq-header .mq-language-picker a")).toEqual(["English", "Français", "العربية"]);
  expect(on("fr/licence/", "link[hreflang]", "hreflang")).toEqual(["en", "fr", "ar", "x-default"]);
  expect(on("fr/licence/", "link[hreflang=x-default]", "href")).toEqual(["https://example.com/licence/"]);
  expect(on("fr/licence/", ".mq-language-notice")).toHaveLength(1);
  expect(on("fr/guide/firing/", ".mq-language-notice")).toEqual([]);
});

test("head tags replace ours, lead into the site, and cannot end early", () => {
  expect(on("guide/", '[property="og:type"]', "content")).toEqual(["article"]);
  expect(on("guide/", "[rel=license]", "href")).toEqual(["../licence/"]);
  expect(on("guide/", "head script")).toContain('window.note = "<\\/script>"');
});

test("the date is the day as written, in the page's language", () => {
  const dateIn = (lang, updated) => select(renderPage(sampleView({ lang, updated })), "time");
  expect(dateIn("de", "2024-03-05T23:30:00-08:00")).toEqual(["5. März 2024"]);
  expect(dateIn("not a tag", "2024-03-05")).toEqual(["March 5, 2024"]);
  expect(dateIn("en", "soon")).toEqual([]);
});

test("a page can do without its header and footer, and ask not to be indexed", () => {
  const html = renderPage(sampleView({ nav: [], showHeader: false, showFooter: false, noindex: true }));
  expect(select(html, "header, footer")).toEqual([]);
  expect(select(html, "[name=robots]", "content")).toEqual(["noindex"]);
});

test("labels stay text", () => {
  const text = `"><i>&`;
  const link = { label: text, href: text, lang: text, current: "part" as const };
  const html = renderPage(
    sampleView({
      headerLinks: [link, { ...link, items: [link, { ...link, items: [link] }] }],
      socialLinks: [{ ...link, iconOnly: true }],
      versions: [link, link],
      notices: [{ kind: "version", text, link }],
      footerColumns: [{ title: text, items: [link, { label: text }] }],
      headTags: [{ tag: "meta", attrs: { content: text, [text]: true } }],
    }),
  );
  expect(html).not.toContain("<i>");
});

test("the manual gives the hash of each inline script", () => {
  const manual = readText(import.meta.dir, "../../../docs/header-and-footer.md");
  const scripts = select(renderPage(sampleView({ banner: { html: "New", id: "a" } })), "script:not([src])");
  expect(scripts).toHaveLength(2);
  for (const script of scripts) expect(manual).toContain(`sha256-${Bun.SHA256.hash(script, "base64")}`);
});

test("a site's own shell has keys for the parts", async () => {
  const folder = makeFolder({
    "marquetry.toml":
      'banner = "*New*"\ncopyright = "© Kiln"\nheader = [{ label = "Home", href = "index.md" }]\n',
    "themes/index.html":
      "<head></head><body>{{ banner }}{{ header_links }}{{ content }}<p id=c>{{ copyright }}</p>",
    "pages/index.md": "# Home\n",
  });
  await runCli(["build", folder, "--no-search"]);
  const html = readText(folder, "dist/index.html");
  expect(select(html, ".mq-banner em, .mq-header-links a, #c")).toEqual(["New", "Home", "© Kiln"]);
});

test("`match` marks a link, and one that is no regular expression is reported at its line", async () => {
  async function build(match) {
    const folder = makeFolder({
      "marquetry.toml": `title = "Kiln"\nheader = [{ label = "Fire", href = "index.md", match = "${match}" }]\n`,
      "pages/index.md": "# Home\n",
      "pages/raku.md": "# Raku\n",
    });
    return { folder, ...(await runCli(["build", folder, "--no-search"])) };
  }
  const { folder } = await build("^/(raku|salt)/");
  expect(select(readText(folder, "dist/raku/index.html"), ".mq-header .active")).toEqual(["Fire"]);
  expect((await build("(")).stderr).toMatch(/marquetry\.toml:2.*regular expression/s);
});

test("a link to docs that lie below the home page is marked in each of their versions", async () => {
  const folder = makeFolder({
    "docusaurus.config.js": `module.exports = { title: "Kiln", presets: [["classic", {}]],
      themeConfig: { navbar: { items: [{ label: "Docs", href: "/docs/" }] } } };`,
    "versions.json": '["1.0"]',
    "src/pages/index.md": "# Home\n",
    "docs/index.md": "# Docs\n",
    "docs/raku.md": "# Raku\n",
    "versioned_docs/version-1.0/index.md": "# Docs\n",
    "versioned_docs/version-1.0/raku.md": "# Raku\n",
  });
  const built = makeFolder();
  await runCli(["build", folder, "--out", built, "--no-search"]);
  const marked = (path) => select(readText(built, `${path}index.html`), ".mq-header-nav > ul > li > .active");
  expect(["", "docs/raku/", "docs/next/raku/"].map(marked)).toEqual([[], ["Docs"], ["Docs"]]);
});
