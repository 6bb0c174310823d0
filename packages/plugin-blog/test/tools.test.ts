import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();

test("a Docusaurus blog and the tags of its docs keep their addresses", async () => {
  const site = await build(
    folderWith({
      "docusaurus.config.js":
        'export default { title: "K", url: "https://k.test", baseUrl: "/", presets: [["classic", { blog: { postsPerPage: 1 } }]] };',
      "docs/a.md": "---\ntags: [i18n]\n---\n# A\n",
      "blog/authors.yml": "ada: { name: Ada, page: true }\n",
      "blog/2024-05-01-hi.md":
        "---\nauthors: ada\ntags: [GraphQL]\n---\n# Hi\n\nOne.\n\nTwo.\n\n{/* truncate */}\n\nRest.\n",
      "blog/2023-01-01-old.md": "# Old\n",
      "blog/undated.md": "# Undated\n",
    }),
  );
  const lists = ["blog/page/2", "blog/archive", "blog/tags/graph-ql", "blog/authors/ada", "docs/tags/i-18-n"];
  expect(lists.filter((path) => !site.has(`${path}/index.html`))).toEqual([]);
  expect(site.select("blog/index.html", ".mq-post-excerpt p")).toEqual(["One.", "Two."]);
  expect(["blog", "blog/archive"].flatMap((path) => site.select(`${path}/index.html`, ".mq-card"))).toEqual(
    [],
  );
  expect(site.read("blog/atom.xml") + site.read("blog/rss.xml")).not.toContain("1970");
  expect(site.read("blog/atom.xml")).toContain("https://k.test/blog/2024/05/01/hi/");
});

test("Material's marker lists tags, and keeps C++ apart from C", async () => {
  const site = await build(
    folderWith({
      "mkdocs.yml": "site_name: K\nplugins: [tags]\n",
      "docs/index.md": "---\ntags: [C, C++]\n---\n# Home\n",
      "docs/tags.md": "# Tags\n\n<!-- material/tags -->\n",
    }),
  );
  expect(site.problems).toEqual([]);
  expect(site.select("tags/index.html", "main h2", "id")).toEqual(["tag:c", "tag:c-plus-plus"]);
});

test("starlight-blog's lists keep their addresses, and have one title", async () => {
  const site = await build(
    folderWith({
      "astro.config.mjs": `import starlight from "@astrojs/starlight";
import blog from "starlight-blog";
export default { integrations: [starlight({ title: "K", plugins: [blog({ postCount: 1 })] })] };`,
      "src/content/docs/blog/a.md": "---\ntitle: A\ndate: 2024-01-01\n---\nSee [B](../b/).\n",
      "src/content/docs/blog/b.md": "---\ntitle: B\ndate: 2024-02-01\n---\nText.\n",
    }),
  );
  expect(site.select("blog/index.html", "h1")).toEqual(["Blog"]);
  expect(site.targets("blog/a/index.html", ".mq-header-end a")).toEqual(["/blog/"]);
  expect(site.select("blog/a/index.html", ".mq-page-nav-kicker")).toEqual(["Newer posts"]);
  expect(site.select("blog/b/index.html", ".mq-page-nav-kicker")).toEqual(["Older posts"]);
  expect(site.targets("blog/2/index.html", ".mq-post-excerpt a")).toEqual(["/blog/b/"]);
});
