import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const PAGE = [
  "First[^a].",
  "## Cut --- twice `--dry`",
  "## ![pin](https://example.com/pin.svg) Pins",
  "## :rocket: Go",
  "## Loads[^b]",
  "## Nuts &amp; bolts",
  "[^b]: B.\n[^a]: A.",
].join("\n\n");
const book = (text, options = "") => ({
  "book.toml": `[book]\ntitle = "Shop"\n[output.html]\n${options}`,
  "src/SUMMARY.md": "- [A](a.md)\n- [Tools](tools/README.md)",
  "src/a.md": text,
  "src/tools/README.md": "# Tools\n\n## Saws",
});
const vitePress = (text) => ({ ".vitepress/config.mjs": "export default {}", "index.md": text });
const starlight = (text) => ({
  "astro.config.mjs":
    'import starlight from "@astrojs/starlight";\nexport default { integrations: [starlight({ title: "Shop" })] };',
  "src/content/docs/index.md": `---\ntitle: Home\n---\n\n${text}`,
});

test.each([
  ["mdBook", book, "a.html", "cut--twice---dry pins rocket-go loads2 nuts--bolts"],
  ["VitePress", vitePress, "index.html", "cut-twice-dry pin-pins go loads nuts-amp-bolts"],
  ["Starlight", starlight, "index.html", "cut--twice---dry -pins rocket-go loads2 nuts--bolts"],
])("headings have the ids that %s gives", async (_tool, files, page, ids) => {
  const site = await build(folder(files(PAGE)));
  expect(site.select(page, "main h2[id]", "id")).toEqual(ids.split(" "));
});

test("a corrected id keeps its earlier one, unless a heading has that, and links may use both", async () => {
  const site = await build(
    folder(book("## A -- b\n\n## C -- d\n\n## C - - d\n\n[1](#a--b) [2](#a----b) [3](#a-b)")),
  );
  expect(site.select("a.html", "main h2, main h2 > span", "id")).toEqual([
    "a--b",
    "a----b",
    "c--d",
    "c----d",
    "c-----d",
  ]);
  expect(site.problems).toEqual(["src/a.md:7 anchor-missing"]);
  const clash = await build(folder(book("## A -- b\n\n## `A -- b`")));
  expect(clash.select("a.html", "[id='a----b']")).toEqual(["A -- b"]);
});

test("a book without smart punctuation keeps its hyphens", async () => {
  const site = await build(folder(book("## A -- b", "smart-punctuation = false")));
  expect(site.select("a.html", "main h2", "id")).toEqual(["a----b"]);
});

test("an outline leaves out badges, and shows formulas as symbols", async () => {
  const site = await build(
    folder(vitePress('# A\n\n## Retry <Badge text="beta" />\n\n## Angle $\\theta^2$')),
  );
  const labels = site.select("index.html", "nav a[href^='#']");
  expect([...new Set(labels)]).toEqual(["Retry", "Angle θ²"]);
});

test("a title that looks like a number shows as written", async () => {
  const site = await build(folder({ "index.md": "# Home", "new.md": "---\ntitle: 1.10\n---\n\nText." }));
  expect(site.select("new/index.html", "h1")).toEqual(["1.10"]);
});

test("a book's README is reached as index.md", async () => {
  const site = await build(folder(book("[Saws](tools/index.md#saws)")));
  expect(site.targets("a.html", "main p a")).toEqual(["/tools/index.html#saws"]);
  expect(site.problems).toEqual([]);
});

test("links that work on GitHub are no warnings in its dialect, and those that do not are", async () => {
  const links = ["src", "src/", "#First-Cut", "n.md?plain=1#L2-L3", "n.md?plain=1#L4", "lib/", "#Second"];
  const text = `${links.map((link) => `[a](${link})`).join("\n")}\n\n## First Cut`;
  const dir = folder({ "README.md": text, "n.md": "# N\n\nOne.\n", "src/cut.js": "" });
  const { diagnostics } = await build(dir, { dialect: "github" });
  expect(diagnostics.map(({ line, severity, id }) => `${line} ${severity} ${id}`).sort()).toEqual([
    "1 info link-folder",
    "2 info link-folder",
    "3 info anchor-spelling",
    "5 warning anchor-missing",
    "6 warning link-broken",
    "7 warning anchor-missing",
  ]);
});

test("an object's and a style's addresses are rewritten as a picture's is", async () => {
  const page = '<object data="b.svg"></object>\n\n<p data="b.svg" style="background: url(b.svg)">A</p>';
  const site = await build(folder({ "index.md": "# Home", "guide/a.md": page, "guide/b.svg": SVG }));
  expect(site.targets("guide/a/index.html", "object", "data")).toEqual(["/guide/b.svg"]);
  expect(site.read("guide/a/index.html")).toMatch(
    /<p data="b.svg" style="background: url\([./a-z]+\/b.svg\)"/,
  );
});
