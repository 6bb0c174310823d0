import { beforeAll, expect, test } from "bun:test";
import { allowSlowTests } from "../../../test-support/index.ts";
import { foundIn } from "../../../test-support/search.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

allowSlowTests();
const folderWith = temporaryFolders();
const sections = Array.from({ length: 200 }, (_, n) => `## Cone ${n}\n\nMelts at heat${n}.`).join("\n\n");
const PAGES = {
  "marquetry.toml": 'blog = { folder = "blog" }',
  "pages/index.md": "# Kiln\n\nHow do I do what I do? How can I?",
  "pages/long.md": `# Notes\n\n${"A glaze recipe is a recipe for glaze. ".repeat(80)}\n\n## Glaze recipe variants\n\nGlaze recipe.`,
  "pages/short.md": "# Finish\n\n## Glaze recipe\n\nMix.\n\n## Disabling the timer\n\nPull the plug.",
  "pages/options.md":
    "# Options\n\n## Install\n\nPass `--frozen-lockfile`.\n\n## Network\n\nSet `server.proxy`, `max_heat` and `coolDown`.",
  "pages/prose.md":
    "# Prose\n\nA frozen server, a proxy, a lockfile, the max and the heat. Batteries. Frontmatter.",
  "pages/shelves.md": "# Loading\n\n## Stacking shelves safely\n\nUse posts.",
  "pages/changelog.md": "# Changes\n\n## Stacking shelves quickly\n\nStacking shelves, stacking shelves.",
  "pages/blog/a.md":
    "---\ndate: 2024-01-01\n---\n# Spring news\n\n## Stacking shelves\n\nStacking shelves is fun.",
  "pages/zh.md": "# 窑\n\n我们在这里烧制陶器和瓷器。",
  "pages/ja.md": "# 窯\n\nここでサイドバーを設定します。",
  "pages/cones.md": `# Cones\n\n${sections}`,
  "pages/hidden.md":
    "# Parts\n\n<div data-pagefind-ignore>\n\n## Inner\n\nSecretive\n\n</div>\n\n<p data-search-exclude>Scrap</p>\n\nVisible",
  "pages/off.md": "---\nsearch: false\n---\nOffcut",
};
let out: string;
beforeAll(async () => {
  ({ out } = await build(folderWith(PAGES), { search: true }));
});

test.each([
  ["glaze recipe", "/short/#glaze-recipe"],
  ["how do I disable the timer", "/short/#disabling-the-timer"],
  ["tiemr", "/short/#disabling-the-timer"],
  ["itmer", "/short/#disabling-the-timer"],
  ["netwrk", "/options/#network"],
  ["metwork", "/options/#network"],
  ["netw", "/options/#network"],
  ["plu", "/short/#disabling-the-timer"],
  ["battery", "/prose/"],
  ["timers", "/short/#disabling-the-timer"],
  ["front matter", "/prose/"],
  ["--frozen-lockfile", "/options/#install"],
  ["server.proxy", "/options/#network"],
  ["max_heat", "/options/#network"],
  ["cooldown", "/options/#network"],
  ["cool", "/options/#network"],
  ["stacking shelves", "/shelves/#stacking-shelves-safely"],
  ["spring news", "/blog/a/"],
  ["陶器", "/zh/"],
  ["瓷", "/zh/"],
  ["サイドバーの設定", "/ja/"],
  ["heat187", "/cones/#cone-187"],
  ["visible", "/hidden/"],
])("%p finds %s first", async (query, url) => {
  expect((await foundIn(out, query))[0]).toBe(url);
});

test("a name is also found by its parts", async () => {
  expect(await foundIn(out, "lockfile")).toContain("/options/#install");
  expect(await foundIn(out, "proxy")).toContain("/options/#network");
});

test.each(["secretive", "inner", "scrap", "offcut", "tmiet", "constructor", "?!"])(
  "%p finds nothing",
  async (query) => {
    expect(await foundIn(out, query)).toEqual([]);
  },
);
