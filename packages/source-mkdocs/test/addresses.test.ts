import { expect, test } from "bun:test";
import { listFiles } from "../../../test-support/folders.ts";
import { type BuiltSite, build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const pagesOf = ({ out }: BuiltSite): string[] =>
  listFiles(out).filter((file) => file.endsWith(".html") && !file.endsWith("404.html"));

test("pages, exclusions and redirects give MkDocs's URLs", async () => {
  const configuration = `exclude_docs: |
  *.tmp.md  # Scratch
  !keep.tmp.md
draft_docs: drafts/
plugins:
  - redirects:
      redirect_maps:
        old/README.md: a/b.md#saw
        lost.md: nowhere.md
`;
  const paths = ["index", "README", "a/b", "c/README", "x.tmp", "keep.tmp", "drafts/d", "templates/t"];
  const site = await build(
    folderWith({
      "mkdocs.yml": configuration,
      "site/stale.md": "",
      ...Object.fromEntries(paths.map((path) => [`docs/${path}.md`, "## Saw\n"])),
    }),
  );
  expect(pagesOf(site)).toEqual(["a/b/", "c/", "", "keep.tmp/", "old/"].map((url) => `${url}index.html`));
  expect(site.targets("old/index.html", "a")).toEqual(["/a/b/#saw"]);
  expect(site.problems).toEqual(["docs/README.md:1 readme-skipped", "mkdocs.yml:9 redirect-invalid"]);
});

test("Markdown's addresses start at the file, and raw HTML's at the URL", async () => {
  const site = await build(
    folderWith({
      "mkdocs.yml": "",
      "docs/a/b.md": '![](../p.png) <img src="../p.png">\n',
      "docs/p.png": "",
      "docs/a/p.png": "",
    }),
  );
  expect(site.targets("a/b/index.html", "main img", "src")).toEqual(["/p.png", "/a/p.png"]);
});

// The expected anchors are those that MkDocs gives.
test.each([
  ["{}", "2-cafe-ab _1 _2 v_1 v_2"],
  ["{ separator: _ }", "2_cafe_ab _1 _2 v_1 v_2"],
  ["{ slugify: !!python/name:markdown.extensions.toc.slugify_unicode '' }", "2-café-ab 安装 安装_1 v_1 v_2"],
  [
    "{ slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } } }",
    "2-café--ab 安装 安装_1 v_1 v_2",
  ],
  ["{ slugify: !!python/object/apply:pymdownx.slugs.slugify {} }", "2-Café--ab 安装 安装_1 v_1 v_2"],
])("anchors follow toc: %s, in worker threads too", async (toc, expected) => {
  const dir = folderWith({
    "mkdocs.yml": `markdown_extensions:\n  - toc: ${toc}\n`,
    "docs/index.md": "## 2. Café & a.b\n## 安装\n## 安装\n## v_1\n## v_1\n",
  });
  const site = await build(dir, { workers: toc.includes("lower") ? 2 : undefined });
  expect(site.select("index.html", "main h2", "id").join(" ")).toBe(expected);
});

test("links reach tabs and footnotes by their MkDocs anchors", async () => {
  const page = (anchor: string) =>
    `## Set up\n\n=== "On Mac"\n\n    Go[^n]\n\n[a](#${anchor}) [b](#fn:n)\n\n[^n]: Now.\n`;
  const slugs = "{ combine_header_slug: true, slugify: !!python/name:pymdownx.slugs.uslugify '' }";
  for (const [options, anchor] of Object.entries({ "{}": "__tabbed_1_1", [slugs]: "set-up-on-mac" })) {
    const configuration = `markdown_extensions:\n  - footnotes\n  - pymdownx.tabbed: ${options}\n`;
    const site = await build(folderWith({ "mkdocs.yml": configuration, "docs/index.md": page(anchor) }));
    expect(site.select("index.html", "main [id]", "id")).toEqual(expect.arrayContaining([anchor, "fn:n"]));
    expect(site.problems).toEqual([]);
  }
});

test("the blog plugin moves posts and lists them", async () => {
  const site = await build(
    folderWith({
      "mkdocs.yml": "plugins:\n  - blog:\n      pagination_per_page: 1\n",
      "docs/blog/index.md": "# News\n",
      "docs/blog/posts/a.md":
        "---\ndate: 2023-01-05\ncategories: [Field Work]\n---\n# Sow \\*now\\*\n\nFirst.\n",
      "docs/blog/posts/b.md": "---\ndate:\n  created: 2024-11-30\nslug: reap\n---\n# B\n\n![](b/p.png)\n",
      "docs/blog/posts/b/p.png": "",
      "docs/blog/posts/c.md": "---\ndate: 2024-12-01\ndraft: true\n---\n# C\n",
    }),
  );
  const urls = ["2023/01/05/sow-now/", "2024/11/30/reap/", "archive/2023/", "archive/2024/"];
  expect(pagesOf(site)).toEqual([
    ...[...urls, "category/field-work/", "", "page/2/"].map((url) => `blog/${url}index.html`),
    "index.html",
  ]);
  expect(site.problems).toEqual([]);
  expect(site.targets("blog/2024/11/30/reap/index.html", "main img", "src")).toEqual(["/blog/b/p.png"]);
  expect(site.targets("blog/index.html", "main h2 a")).toContain("/blog/2024/11/30/reap/");
  expect(site.select("blog/page/2/index.html", "main h2 a")).toContain("Sow *now*");
  expect(site.select("blog/page/2/index.html", "main p")).toContain("First.");
});

test("the i18n plugin puts each other language in a folder", async () => {
  const site = await build(
    folderWith({
      "mkdocs.yml": "plugins:\n  - i18n:\n      languages: [{ locale: en, default: true }, { locale: fr }]\n",
      "docs/index.en.md": "[b](b.md)",
      "docs/index.fr.md": "[b](b.md)",
      "docs/b.en.md": "",
      "docs/b.fr.md": "[c](c.md)",
      "docs/c.md": "",
    }),
  );
  expect(pagesOf(site)).toEqual(["b/", "c/", "fr/b/", "fr/c/", "fr/", ""].map((url) => `${url}index.html`));
  expect(site.problems).toEqual([]);
  expect(site.targets("index.html", "main p a")).toContain("/b/");
  expect(site.targets("fr/index.html", "main p a")).toContain("/fr/b/");
});

test("the monorepo plugin puts each project under its name", async () => {
  const site = await build(
    folderWith({
      "mkdocs.yml": "plugins: [monorepo]\nnav:\n  - index.md\n  - Shop: '!include ./shop/mkdocs.yml'\n",
      "docs/index.md": "[Pay](web-shop/pay.md)",
      "shop/mkdocs.yml": "site_name: Web Shop\nnav:\n  - Paying: pay.md\n",
      "shop/docs/pay.md": "[Home](../index.md)",
    }),
  );
  expect(pagesOf(site)).toEqual(["index.html", "web-shop/pay/index.html"]);
  expect(site.problems).toEqual([]);
  expect(site.select("web-shop/pay/index.html", "main h1")).toEqual(["Paying"]);
});
