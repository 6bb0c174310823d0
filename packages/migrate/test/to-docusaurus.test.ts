import { expect, test } from "bun:test";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, readText } from "../../../test-support/index.ts";
import { migrateSite } from "../src/index.ts";

allowSlowTests();

async function moved(files) {
  const { target } = await migrateSite({
    dir: makeFolder(files),
    tool: "docusaurus",
    target: join(makeFolder(), "new"),
  });
  const load = async (file) => (await import(join(target, file))).default;
  return {
    read: (file) => readText(target, file),
    files: listFiles(target),
    config: await load("docusaurus.config.js"),
    sidebars: await load("sidebars.js"),
  };
}

const docusaurus = (config) => `export default ${JSON.stringify({ title: "Kiln", baseUrl: "/", ...config })}`;

test("addresses that end in .html are pinned, and labels that repeat get keys", async () => {
  const { read, config, sidebars } = await moved({
    "book.toml": '[book]\ntitle = "Kiln\'s \\"book\\""\n',
    "src/SUMMARY.md": "- [Use](01-a.md)\n- [Use](_b.md)\n",
    "src/01-a.md": "---\nkeywords: clay, fire\n---\n\n# Use\n\n[Next](_b.md) [raw](raw.html)\n",
    "src/_b.md": "# Use\n",
    "src/raw.html": "<p>Raw</p>",
  });
  expect(config.title).toBe('Kiln\'s "book"');
  expect(config.trailingSlash).toBeUndefined();
  expect(config.presets[0][1].docs.numberPrefixParser).toBe(false);
  expect(read("docs/01-a.mdx")).toContain("slug: /01-a.html");
  expect(read("docs/01-a.mdx")).toContain("[Next](./b.mdx) [raw](pathname:///raw.html)");
  expect(read("docs/b.mdx")).toContain("slug: /_b.html");
  expect(sidebars.docs).toEqual(["01-a", { type: "doc", id: "b", label: "Use", key: "Use-2" }]);
});

test("a plain site names no add-on, and its front matter is what Docusaurus accepts", async () => {
  const { read } = await moved({
    "marquetry.toml": 'title = "Kiln"\n',
    "pages/index.md": "---\nkeywords: clay, fire\nimage: gone.png\n---\n\n# Home\n\n> # Quoted\n",
  });
  expect(read("docs/index.mdx")).toStartWith("---\ntitle: Home\nkeywords:\n  - clay\n  - fire\n---");
  expect(read("docs/index.mdx")).toContain('<a id="quoted"></a>');
  expect(Object.keys(JSON.parse(read("package.json")).dependencies)).toEqual([
    "@docusaurus/core",
    "@docusaurus/preset-classic",
    "react",
    "react-dom",
  ]);
});

test("versions and a blog go into their plugins", async () => {
  const { read, files, config } = await moved({
    "docusaurus.config.js": docusaurus({ presets: [["classic", {}]] }),
    "versions.json": '["1.0"]',
    "docs/intro.md": "---\ntags: [clay]\n---\n\n# New\n",
    "versioned_docs/version-1.0/intro.md": "# Old\n\n[Post](/blog/2024/01/02/hello)\n",
    "blog/2024-01-02-hello.md": "---\ntags: [Big News]\n---\n\n# Hello\n\nFirst.\n\nRest.\n",
  });
  const { docs, blog } = config.presets[0][1];
  expect(docs).toMatchObject({
    routeBasePath: "docs",
    lastVersion: "1.0",
    versions: { current: { path: "next" } },
  });
  expect(blog.routeBasePath).toBe("blog");
  expect(files.filter((file) => file.endsWith(".mdx")).sort()).toEqual([
    "blog/2024-01-02-hello.mdx",
    "docs/intro.mdx",
    "versioned_docs/version-1.0/intro.mdx",
  ]);
  expect(read("blog/2024-01-02-hello.mdx")).toContain("First.\n\n{/* truncate */}\n\nRest.");
  expect(read("docs/intro.mdx").match(/clay/g)).toHaveLength(1);
  expect(read("blog/tags.yml")).toContain("label: Big News");
  expect(read("src/pages/index.js")).toContain("<Redirect");
});

test("languages go into i18n, with their labels", async () => {
  const plugin = "i18n/fr/docusaurus-plugin-content-docs";
  const { read, files, config } = await moved({
    "docusaurus.config.js": docusaurus({
      presets: [["classic", { blog: false }]],
      i18n: { defaultLocale: "en", locales: ["en", "fr"] },
    }),
    "docs/guide/a.md": "# A\n\n[B](b.md)\n",
    "docs/guide/b.md": "# B\n",
    [`${plugin}/current/guide/a.md`]: "# Ah\n\n[Bé](b.md)\n",
    [`${plugin}/current.json`]: '{ "sidebar.defaultSidebar.category.guide": { "message": "Manuel" } }',
  });
  expect(config.i18n.locales).toEqual(["en", "fr"]);
  expect(read("docs/docs/guide/a.mdx")).toContain("[B](/docs/guide/b.mdx)");
  expect(read(`${plugin}/current/docs/guide/a.mdx`)).toContain("[Bé](/docs/guide/b/)");
  expect(files).not.toContain(`${plugin}/current/docs/guide/b.mdx`);
  expect(JSON.parse(read(`${plugin}/current.json`))["sidebar.docs.category.guide"].message).toBe("Manuel");
});
