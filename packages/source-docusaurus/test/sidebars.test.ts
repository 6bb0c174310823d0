import { expect, test } from "bun:test";
import { described, page } from "./support.ts";

test("a doc shows the last sidebar that lists it, the one that it names, or none", async () => {
  const items = [{ type: "docSidebar", sidebarId: "api", label: "Reference" }];
  const site = await described(
    { themeConfig: { navbar: { items } } },
    {
      "sidebars.js":
        "module.exports = { guide: ['a', 'both'], api: ['b', 'both', { type: 'ref', id: 'a' }] }",
      "docs/a.md": "# A",
      "docs/b.md": "# B",
      "docs/both.md": "# Both",
      "docs/guest.md": page("displayed_sidebar: guide"),
      "docs/alone.md": "# Alone",
    },
  );
  expect(site.settings.tabs).toBe("hidden");
  expect(site.navigation.map(({ label }) => label)).toEqual(["Guide", "Reference"]);
  const shown = ["a", "both", "guest", "alone"].map((id) => site.pageAt(`/docs/${id}/`).furniture.sidebar);
  expect(shown).toEqual(["Guide", "Reference", "Guide", false]);
});

test("sidebars that no navbar leads to get a row of tabs", async () => {
  const plugins = [["content-docs", { id: "community", path: "community", routeBasePath: "community" }]];
  const site = await described({ plugins }, { "docs/a.md": "# A", "community/b.md": "# B" });
  expect(site.settings.tabs).toBe(true);
  expect(site.navigation.map(({ label }) => label)).toEqual(["Docs", "Community"]);
});

test("categories start closed, unless they or the plugin say otherwise", async () => {
  const files = {
    "docs/a/x.md": "# X",
    "docs/b/x.md": "# X",
    "docs/b/_category_.yml": "collapsible: false",
    "docs/c/x.md": "# X",
    "docs/c/_category_.json": '{ "collapsed": true }',
  };
  const folds = async (docs) => (await described({ docs }, files)).navigation.map(({ fold }) => fold);
  expect(await folds({})).toEqual(["closed", "none", "closed"]);
  expect(await folds({ sidebarCollapsed: false })).toEqual(["open", "none", "closed"]);
});

test("a site's own generator is called, and may call the usual one in its own way", async () => {
  const site = await described(
    {},
    {
      "docusaurus.config.js": `async function sidebarItemsGenerator({ defaultSidebarItemsGenerator, ...args }) {
          const isCategoryIndex = (doc) => doc.fileName === "start" || args.isCategoryIndex(doc);
          return (await defaultSidebarItemsGenerator({ ...args, isCategoryIndex })).reverse();
        }
        module.exports = { presets: [["classic", { docs: { sidebarItemsGenerator } }]] };`,
      "docs/01-a.md": "# A",
      "docs/02-tools/start.md": "# Tools",
      "docs/02-tools/saw.md": "# Saw",
    },
  );
  expect(site.diagnostics).toEqual([]);
  expect(site.navigation).toMatchObject([
    { label: "Tools", page: "docs/02-tools/start.md", children: [{ label: "Saw" }] },
    { label: "A" },
  ]);
});
