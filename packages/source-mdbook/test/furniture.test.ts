import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const BOOK = {
  "book.toml": '[book]\ntitle = "Workshop"',
  "src/SUMMARY.md":
    "# Summary\n\n- [Start](start.md)\n- [Finishes](deep/finishes.md)\n  - [Waxing](deep/finishes.md#wax)\n",
  "src/start.md":
    "# Start\n\n## Wax\n\nSee [below](#wax) and [finishes](deep/finishes.md).[^a]\n\n[^a]: One.\n",
  "src/deep/finishes.md": "# Finishes\n\n## Wax\n\n![Tin](tin.svg) [Gone](gone.md)[^a]\n\n[^a]: Two.\n",
  "src/deep/tin.svg": "<svg/>",
};

test("case 2: an entry of the summary keeps its anchor", async () => {
  const site = await build(folderWith(BOOK));
  expect(site.select("start.html", "a.mq-nav-link", "href").at(-1)).toBe("./deep/finishes.html#wax");
});

test("the print page has every chapter, with working links and ids of its own", async () => {
  const site = await build(folderWith(BOOK));
  expect(site.problems).toEqual(["src/deep/finishes.md:5 link-broken"]);
  expect(site.select("print.html", "main h1").map((text) => text.replace("#", ""))).toEqual([
    "Start",
    "Finishes",
  ]);
  expect(site.targets("print.html", "main img", "src")).toEqual(["/deep/tin.svg"]);
  const ids = site.select("print.html", "main [id]", "id");
  expect(new Set(ids).size).toBe(ids.length);
  const anchors = site.select("print.html", 'main a[href^="#"]', "href").map((href) => href.slice(1));
  expect(anchors.filter((anchor) => !ids.includes(anchor))).toEqual([]);
  expect(site.read("print.html")).toContain('name="robots" content="noindex');
  expect(site.read("llms.txt")).not.toContain("print");
});

test("a book may turn its print page off, and keep chapters out of search", async () => {
  const configuration =
    '[output.html.print]\nenable = false\n[output.html.search.chapter]\n"deep" = { enable = false }';
  const plugin =
    'export default { name: "see", site: { emit: ({ site, write }) => write("seen.json", JSON.stringify(site.pages)) } };';
  const overlay = 'source = "mdbook"\nplugins = ["./see.js"]';
  const site = await build(
    folderWith({ ...BOOK, "book.toml": configuration, "marquetry.toml": overlay, "see.js": plugin }),
  );
  expect(site.has("print.html")).toBe(false);
  expect(JSON.parse(site.read("seen.json")).map(({ listing }) => listing?.search)).toEqual([
    undefined,
    false,
  ]);
});
