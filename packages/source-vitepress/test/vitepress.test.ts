import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();

const HOME = `---
layout: home
hero:
  name: Orchard
  tagline: Fruit &amp; more
  actions:
    - text: Start
      link: /guide/start
features:
  - title: Apples
    details: Crisp.
    link: ./guide/
---
`;

const CONFIGURATION = `import { defineConfig } from "vitepress";
import { basics as first } from "./menu.js";
export default defineConfig({
  title: "Farm",
  base: "/farm/",
  srcDir: "./src",
  srcExclude: ["**/TODO.md"],
  cleanUrls: true,
  rewrites: { "en/:rest*": ":rest*" },
  themeConfig: {
    logo: { light: "/mark.svg" },
    editLink: { pattern: "https://example.com/edit/:path" },
    sidebar: { "/guide/": { base: "/guide/", items: guide() } },
  },
});
function guide(): Item[] {
  return [{ text: "Basics", items: [...first, { text: "Overview", link: "index.md" }] }];
}
`;

test("a site keeps its URLs, anchors and sidebar", async () => {
  const site = await build(
    folder({
      "README.md": "# Not a page",
      "docs/.vitepress/config.mts": CONFIGURATION,
      "docs/.vitepress/menu.ts": 'export const basics: Item[] = [{ text: "Begin", link: "start" }];',
      "docs/src/TODO.md": "# Later",
      "docs/src/a.js": "pick()\n",
      "docs/src/public/mark.svg": "<svg/>",
      "docs/src/en/index.md": HOME,
      "docs/src/en/guide/index.md": "# Guide\n\n[Go](./start#_2-cafe-a-b) [Home](/farm/)",
      "docs/src/en/guide/start.md":
        '# Start\n\n## 2. Café & a.b <Badge text="new" />\n\n## Use <Badge>it</Badge>\n\n<<< @/a.js',
    }),
  );
  expect(site.problems).toEqual([]);
  expect(["mark.svg", "TODO.html", "README.html", "a.js"].filter(site.has)).toEqual(["mark.svg"]);
  expect(site.select("guide/start.html", "main h2", "id")).toEqual(["_2-cafe-a-b", "use-it"]);
  expect(site.select("guide/start.html", "main code")).toEqual(["pick()\n"]);
  expect(site.targets("index.html", ".mq-hero .mq-btn, a.mq-card")).toEqual([
    "/farm/guide/start.html",
    "/farm/guide/",
  ]);
  expect(site.read("guide/start.html")).toMatch(/Basics.*Begin.*Overview/s);
  expect(site.read("guide/start.html")).toContain("https://example.com/edit/en/guide/start.md");
});

test("a folder with no configuration is known by its home page", async () => {
  const site = await build(
    folder({ "index.md": HOME, "guide/index.md": "# Guide", "guide/start.md": "# Start" }),
  );
  expect(site.problems).toEqual([]);
  expect(site.has("guide/start.html")).toBe(true);
  expect(site.select("index.html", "main h1")).toHaveLength(1);
});

test("a computed sidebar gives way to the folders, and says so", async () => {
  const site = await build(
    folder({
      ".vitepress/config.js":
        'import sidebar from "menu-maker";\nexport default { themeConfig: { sidebar } };',
      "index.md": "# Home",
      "pears.md": "# Pears",
    }),
  );
  expect(site.problems).toEqual([".vitepress/config.js:2 navigation-computed"]);
  expect(site.targets("index.html", "nav a")).toContain("/pears.html");
});

test("a wrapped configuration is read with what it extends, and what a package would give is named", async () => {
  const site = await build(
    folder({
      ".vitepress/config.ts": `import { withMermaid } from "mermaid-plugin";
        import { name, more } from "brand";
        import base from "./base";
        export default withMermaid({
          extends: base,
          title: "The " + name,
          vite: { plugins: [more()] },
          rewrites: (path) => path.replace("old/", ""),
          themeConfig: { sidebar: [...more.entries], editLink: { pattern: (page) => "https://e.com/" + page.filePath } },
        });`,
      ".vitepress/base.ts":
        "export default { themeConfig: { sidebar: [{ text: '<script setup>', link: '/pears' }] } }",
      "old/pears.md": "# Pears",
      "apples.md": "# Apples",
    }),
  );
  expect(site.diagnostics.map(({ line, message }) => `${line}: ${message}`).sort()).toEqual([
    "4: `mermaid-plugin` is not run, so whatever it adds to this configuration is left out.",
    "6: A value of `title` comes from `brand`, which is not run, so it is left out.",
    "7: These entries of `vite.plugins` are not run: `brand`.",
    "9: Some of the sidebar comes from `brand`, which is not run, so those pages are listed by their folders.",
  ]);
  expect(site.targets("pears.html", 'a[rel="next"]')).toEqual(["/apples.html"]);
  expect(site.select("pears.html", "nav a")).toContain("&lt;script setup&gt;");
  expect(site.read("pears.html")).toContain("https://e.com/old/pears.md");
});
