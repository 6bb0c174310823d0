import { expect, test } from "bun:test";
import { join } from "node:path";
import { createMarquetry, textOf, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import * as fc from "fast-check";
import { parse } from "parse5";
import { listFiles, makeFolder, runCli, writeFiles } from "../../../test-support/index.ts";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { build } from "../../../test-support/site-fixture.ts";
import { ALL_TEXT, asName, someText, spaced } from "./support/breakouts.ts";
import { PLAIN, quoted, SOURCES } from "./support/every-source.ts";

allowLongRuns();

const SCRIPTS = ["javascript:loose()", "JavaScript:loose()", "data:text/html,loose"];
const someAddress = fc.constantFrom(...SCRIPTS, " java\tscript:loose()", 'https://example.com/"><x-loose>');

/** These tools read a page's title as Markdown, so its marks are not among its words. */
const MARKDOWN_TITLES = ["mdbook", "mintlify"];

/** Their settings name the site's address. */
const WITH_SITEMAP = ["marquetry", "mkdocs", "vitepress", "docusaurus", "starlight"];

const elementsIn = (node) =>
  (node.content ?? node).childNodes?.flatMap((child) =>
    child.tagName ? [child, ...elementsIn(child)] : [],
  ) ?? [];
const ownText = (element): string => element.childNodes.map(({ value }) => value ?? "").join("");

/** What became an element, an attribute, a style or a script, as a browser's parser reads the page. */
function escapesIn(html: string): string[] {
  return elementsIn(parse(html)).flatMap((element) => {
    const { tagName, attrs } = element;
    const isCode = /^(?:script|style)$/.test(tagName) && ownText(element).includes("loose");
    const escaped = attrs.filter(
      ({ name, value }) =>
        name.includes("loose") ||
        (name === "style" && value.includes("loose")) ||
        (name === "href" && /^(?:javascript|data):$/.test(URL.parse(value)?.protocol ?? "")),
    );
    const own = tagName.includes("loose") || isCode ? [tagName] : [];
    return [...own, ...escaped.map(({ name, value }) => `${tagName} ${name}=${value}`)];
  });
}

function linkLabelsIn(markdown: string): string[] {
  const labels: string[] = [];
  walk(createMarquetry().parse(markdown, { dialect: "gfm" }).tree, (node) => {
    if (node.type === "link") labels.push(textOf(node));
  });
  return labels;
}

test("the search for escapes finds each kind", () => {
  const html = `<x-loose></x-loose><a loose style="--loose:1" href=" javascript:a"></a><script>loose</script>`;
  expect(escapesIn(html)).toHaveLength(5);
});

test.each(Object.keys(SOURCES))("titles, labels, names and settings stay text for %s", async (source) => {
  const property = fc.asyncProperty(someText, someAddress, async (text, address) => {
    const site = await build(makeFolder(SOURCES[source]({ ...PLAIN, text, name: asName(text), address })));
    const pages = listFiles(site.out).filter((file) => file.endsWith(".html"));
    expect(pages.flatMap((file) => escapesIn(site.read(file)).map((found) => `${file}: ${found}`))).toEqual(
      [],
    );

    // Marque takes a value in front matter as it is written, quotes and all.
    const title = spaced(source === "marque" ? quoted(text) : text);
    const titles = pages.map((file) =>
      elementsIn(parse(site.read(file))).find(({ tagName }) => tagName === "title"),
    );
    expect(spaced(titles.map(ownText).join())).toContain(title);
    if (!MARKDOWN_TITLES.includes(source)) expect(linkLabelsIn(site.read("llms.txt"))).toContain(title);

    const mapped = site.has("sitemap.xml") ? site.read("sitemap.xml").split("\n").slice(2, -2) : [];
    if (WITH_SITEMAP.includes(source)) expect(mapped).not.toEqual([]);
    for (const line of mapped) {
      const [, path] = /^<url><loc>https:\/\/example\.com\/([\w%/.~!*'()-]*)<\/loc><\/url>$/.exec(line) ?? [];
      expect(site.has(decodeURIComponent(path)), line).toBe(true);
    }
    for (const file of listFiles(site.out).filter((name) => name.endsWith(".css"))) {
      expect(site.read(file)).not.toContain("loose");
    }
  });
  await fc.assert(property, { ...propertyRuns(3, 1), examples: [[ALL_TEXT, SCRIPTS[0]]] });
});

test("a link that would run code is reported at its line, and its label stays", async () => {
  const nav = "site_name: Kiln\nnav:\n  - index.md\n  - Print: javascript:print()\n";
  const site = await build(makeFolder({ "mkdocs.yml": nav, "docs/index.md": "# Home" }));
  expect(site.problems).toEqual(["mkdocs.yml:4 url-unsafe"]);
  expect(site.select("index.html", ".mq-nav-draft")).toEqual(["Print"]);
});

test("every prop of every component stays text", async () => {
  const marquetry = createMarquetry([preset()]);
  const components = [...marquetry.registry.components.values()];
  const property = fc.property(someText, (text) => {
    for (const { name, inline, props = {} } of components) {
      const all = Object.fromEntries(["id", "classes", ...Object.keys(props)].map((key) => [key, text]));
      const words = [{ type: "text", value: text }];
      const node = inline
        ? { type: "paragraph", children: [{ type: "inlineComponent", name, props: all, children: words }] }
        : { type: "component", name, props: all, children: [{ type: "title", children: words }] };
      const tree = { type: "root", children: [node] };
      const { output } = marquetry.render({ tree, frontmatter: {}, diagnostics: [] }, "html");
      expect(escapesIn(output), name).toEqual([]);
    }
  });
  await fc.assert(property, { ...propertyRuns(20, 2), examples: [[ALL_TEXT]] });
});

const CONTROLS = "a\x1b]0;loose\x07\x1b[2J\x9b2J\u202ez";
const ACTIVE = /[^\P{Cc}\n\t]|\u202e/u;

test.each(Object.keys(SOURCES))("control characters in a site for %s reach no terminal", async (source) => {
  const values = { text: CONTROLS, name: CONTROLS, path: CONTROLS, body: `[a](${encodeURI(CONTROLS)}.md)` };
  const dir = join(makeFolder(), CONTROLS);
  writeFiles(dir, SOURCES[source]({ ...PLAIN, ...values }));
  const everyCommand = [
    ["check", dir],
    ["convert", dir, "--to", "gfm", "--out", `${dir}-2`],
    ["migrate", dir],
  ];
  const commands = [["build", dir, "--no-search"], ...(source === "mkdocs" ? everyCommand : [])];
  for (const command of commands) {
    const { stdout, stderr } = await runCli(command, { env: { NO_COLOR: "1" } });
    expect(stdout + stderr).toContain("␛]0;loose␇");
    expect(stdout + stderr).not.toMatch(ACTIVE);
  }
});

test.each(["view", "present"])("nor do those in a page that is given to %s", async (command) => {
  const page = `---\ntitle: ${quoted(CONTROLS)}\n---\n\n# ${CONTROLS}\n\n:::note[${CONTROLS}]\n[a](<${CONTROLS}>) &#27;[2J\n:::
\n\`\`\`js title="${CONTROLS}"\n${CONTROLS}\n\`\`\`\n\n![${CONTROLS}](<${CONTROLS}.png>)`;
  const file = join(makeFolder({ [`${CONTROLS}.md`]: page }), `${CONTROLS}.md`);
  const { stdout, stderr } = await runCli([command, file], { env: { NO_COLOR: "1" } });
  expect(stdout).toContain("loose");
  expect(stdout + stderr).not.toMatch(ACTIVE);
});

test("generated lists link to a page, whatever its name and title", async () => {
  const [name, title] = ["a]]<x-loose> #1 (b)", "[a] %%b%% ==c== <x-loose>"];
  const page = `---\ntitle: ${quoted(title)}\ntags: [clay]\ndate: 2024-01-02\n---\nWords.`;
  const vault = { ".obsidian/app.json": "{}", [`${name}.md`]: page };
  const blog = { "mkdocs.yml": "site_name: A\nplugins: [blog]", [`docs/blog/posts/${name}.md`]: page };
  for (const [files, list] of [
    [vault, "tags/clay.html"],
    [blog, "blog/index.html"],
  ]) {
    const site = await build(makeFolder(files));
    expect(site.problems).toEqual([]);
    expect(escapesIn(site.read(list))).toEqual([]);
    expect(site.select(list, "main a")).toContain("[a] %%b%% ==c== &lt;x-loose&gt;");
  }
});
