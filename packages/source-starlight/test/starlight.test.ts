import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const page = (frontMatter: string, body = "Text.") => `---\n${frontMatter}\n---\n${body}\n`;
const DOCS = "src/content/docs/";

test("a Starlight site keeps its addresses, order, hero and languages", async () => {
  const site = await build(
    folder({
      "astro.config.mjs": `import starlight from "@astrojs/starlight"; import { defineConfig } from "astro/config";
        export default defineConfig({ integrations: [starlight({
          title: "Shop", locales: { root: { label: "English", lang: "en" }, fr: { label: "Français" } },
          sidebar: ["index", "gone", { label: "Tools", autogenerate: { directory: "My Tools" } }],
        })] });`,
      [`${DOCS}index.mdx`]: page(
        "title: Home\nhero:\n  image: { file: ~/assets/a.svg }\n  actions: [{ text: Go, link: /my-tools/saw/#_top }]",
      ),
      [`${DOCS}My Tools/Saw.md`]: page("title: A <saw>\nsidebar: { order: 1 }"),
      [`${DOCS}My Tools/awl.md`]: page("title: Awl\nsidebar: { hidden: true }"),
      [`${DOCS}My Tools/glue.md`]: page("title: Glue\nslug: paste"),
      [`${DOCS}My Tools/_part.md`]: "Text.",
      [`${DOCS}later.md`]: page("title: Later\ndraft: true"),
      [`${DOCS}fr/index.md`]: page("title: Accueil"),
      "src/assets/a.svg": "<svg/>",
    }),
  );
  expect(site.problems).toEqual(["astro.config.mjs:4 navigation-missing-page"]);
  expect(site.pages).toBe(8);
  expect(site.targets("index.html", ".mq-hero .mq-actions a")).toEqual(["/my-tools/saw/#_top"]);
  expect(site.has("_astro/assets/a.svg")).toBe(true);
  expect(site.read("my-tools/saw/index.html")).not.toContain("<saw>");
  expect(site.targets("my-tools/saw/index.html", 'a[rel="next"]')).toEqual(["/paste/"]);
  expect(site.select("fr/index.html", "html", "lang")).toEqual(["fr"]);
  expect(site.select("fr/paste/index.html", "main h1")[0]).toContain("Glue");
});

test("a sidebar may be computed in another file, and be the topics of a plugin", async () => {
  const site = await build(
    folder({
      "astro.config.ts": `import docs from "@astrojs/starlight";
        import topics from "starlight-sidebar-topics";
        import { items } from "./menu";
        export default { integrations: [docs({ plugins: [topics([{ label: { en: "Tools" }, link: "/b/", items }])] })] };`,
      "menu.ts":
        'export const items: string[] = ["a", "b"].sort((left, right) => right.localeCompare(left));',
      [`${DOCS}a.md`]: page("title: A"),
      [`${DOCS}b.md`]: page("title: B"),
    }),
  );
  expect(site.diagnostics).toEqual([]);
  expect(site.targets("b/index.html", 'a[rel="next"]')).toEqual(["/a/"]);
  expect(site.read("b/index.html")).toContain("Tools");
});
