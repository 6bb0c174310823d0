import { expect, test } from "bun:test";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { corpusPath } from "../../../test-support/corpus.ts";
import { describeWithCorpus, listFiles } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { nodesOf, wordsOf } from "./github.ts";

const folderWith = temporaryFolders();
const siteOf = (settings, pages) =>
  build(
    folderWith({ "marquetry.toml": `title = "Kiln"\n${settings}`, "pages/index.md": "# Home\n", ...pages }),
  );
const urlsIn = (text) => nodesOf(text).flatMap((node) => node.url ?? []);

const SETUP = `# Setup

::include{src="../_parts/clay.md"}

:::callout[Hot]{kind=warning}
Wear gloves.
:::

See [home](../index.md), [below](#next) and ![a kiln](kiln.svg).

## Next
`;
const PAGES = {
  "pages/guide/setup.md": SETUP,
  "pages/guide/kiln.svg": "<svg xmlns='http://www.w3.org/2000/svg'/>",
  "pages/_parts/clay.md": "Wedge the clay.\n",
};

test("a copy has its includes, and components as GitHub writes them", async () => {
  const copy = (await siteOf("", PAGES)).read("guide/setup/index.md");
  expect(copy).toContain("Wedge the clay.");
  expect(copy).toContain("> [!WARNING]\n> **Hot**\n>\n> Wear gloves.");
  expect(copy).not.toContain("::");
});

test("every link of a copy leads to a file of the site", async () => {
  const site = await siteOf("", PAGES);
  const urls = urlsIn(site.read("guide/setup/index.md"));
  const paths = urls.map((url) => new URL(url, "http://kiln.test/guide/setup/index.md").pathname);
  expect(paths).toEqual(["/llms.txt", "/", "/guide/setup/", "/guide/kiln.svg"]);
  for (const path of paths) expect(existsSync(join(site.out, path))).toBe(true);
});

test("a site that knows its address has full links", async () => {
  const site = await siteOf('url = "https://kiln.test/docs/"', PAGES);
  expect(urlsIn(site.read("guide/setup/index.md"))).toEqual([
    "https://kiln.test/docs/llms.txt",
    "https://kiln.test/docs/",
    "https://kiln.test/docs/guide/setup/#next",
    "https://kiln.test/docs/guide/kiln.svg",
  ]);
});

test("the source can be published instead", async () => {
  expect((await siteOf('markdown_copies = "source"', PAGES)).read("guide/setup/index.md")).toBe(SETUP);
});

test("text that looks like Markdown stays text", async () => {
  const text = "\\# not \\*a\\* \\[link\\](x) \\<b\\> 1\\. \\| \\~\\~so\\~\\~ \\&amp;";
  const copy = (await siteOf("", { "pages/a.md": `# A\n\n${text}\n` })).read("a/index.md");
  const { type, value } = nodesOf(copy).at(-1);
  expect([type, value]).toEqual(["text", "# not *a* [link](x) <b> 1. | ~~so~~ &amp;"]);
});

test("llms-full.txt has the listed pages, and no unlisted one", async () => {
  const site = await siteOf("", { ...PAGES, "pages/secret.md": "---\nunlisted: true\n---\n# Glaze\n" });
  expect(site.read("llms-full.txt")).toMatch(/# Home[\s\S]+Wedge the clay/);
  expect(site.read("llms-full.txt") + site.read("llms.txt")).not.toContain("Glaze");
});

test("each language has its own list, which the first one names", async () => {
  const site = await siteOf('languages = [{ lang = "en" }, { lang = "fr" }]', {
    "pages/fr/index.md": "# Accueil\n",
  });
  expect(urlsIn(site.read("llms.txt"))).toContain("./fr/llms.txt");
  expect(site.read("llms.txt")).not.toContain("Accueil");
  expect(site.read("fr/llms.txt")).toContain("[Accueil]");
});

test("a long list is split into short ones that miss no page", async () => {
  const page = `---\ndescription: ${"clay ".repeat(200)}\n---\n# Page\n`;
  const pages = Array.from({ length: 120 }, (_, index) => [`pages/part${index % 2}/p${index}.md`, page]);
  const site = await siteOf("", Object.fromEntries(pages));
  const lists = urlsIn(site.read("llms.txt")).map((url) => site.read(url));
  expect(Math.max(...lists.map((list) => list.length))).toBeLessThan(50_000);
  expect(new Set(lists.flatMap(urlsIn).filter((url) => url.endsWith(".md"))).size).toBe(121);
});

const htmlOf = (file) => file.replace(/\.md$/, ".html");

describeWithCorpus("a real site's copies", () => {
  test.each(["mdbook-guide/guide", "vitepress/docs/en", "obsidian/docs"])(
    "%s: GitHub's parser finds the words of each paragraph",
    async (folder) => {
      const site = await build(corpusPath(folder), { out: folderWith() });
      const pages = listFiles(site.out, "**/*.md").filter((file) => site.has(htmlOf(file)));
      expect(pages.length).toBeGreaterThan(20);
      for (const file of pages) {
        const words = wordsOf(site.read(file));
        // A formula is on the page twice, once for eyes and once for screen readers.
        if (site.select(htmlOf(file), "math").length > 0) continue;
        for (const text of site.select(htmlOf(file), "main > p"))
          expect(words, file).toContain(text.replace(/&#?\w+;|[^\p{L}\d]/gu, ""));
      }
    },
  );
});
