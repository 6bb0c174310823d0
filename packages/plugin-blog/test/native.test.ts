import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const SITE = {
  "marquetry.toml": `title = "Kiln"
url = "https://kiln.test/"
tags = true
blog = { folder = "blog", page_size = 2, authors = { ada = { name = "Ada", picture = "ada.svg" } } }
`,
  "pages/index.md": "---\ntags: [C, C++, 'C#']\n---\n# Home\n",
  "pages/ada.svg": "<svg xmlns='http://www.w3.org/2000/svg'/>",
  "pages/blog/one.md": "---\ndate: 2023-01-05\ntags: [Clay]\n---\n# One\n\nFirst.\n\nSecond.\n",
  "pages/blog/two.md": "---\ndate: 2024-02-01T23:30:00-05:00\n---\n# Two & <more\n\nText.\n",
  "pages/blog/three/index.md":
    "---\ndate: 2024-03-01\nauthors: ada\ntags: [Clay]\n---\n# Three\n\n[a](../one.md) [b](#end) ![c](c.png)\n\n<!-- more -->\n\n## End\n\nHidden.\n",
  "pages/blog/three/c.png": "",
  "pages/blog/secret.md": "---\ndate: 2025-01-01\nunlisted: true\ntags: [Hush]\n---\n# Secret\n",
  "pages/blog/draft.md": "---\ndate: 2025-01-01\ndraft: true\n---\n# Draft\n",
};

test("a blog has paged lists whose excerpts keep their links and pictures", async () => {
  const site = await build(folderWith(SITE));
  expect(site.problems).toEqual([]);
  expect(site.targets("blog/index.html", ".mq-post-excerpt a")).toEqual(["/blog/one/", "/blog/three/#end"]);
  expect(site.targets("blog/index.html", "main img", "src")).toEqual(["/ada.svg", "/blog/three/c.png"]);
  expect(site.read("blog/index.html")).not.toContain("Hidden.");
  expect(site.select("blog/index.html", "main time")).toEqual(["March 1, 2024", "February 1, 2024"]);
  expect(site.select("blog/page/2/index.html", ".mq-post-excerpt p")).toEqual(["First."]);
  expect(site.select("blog/archive/index.html", "main h2")).toEqual(["2024", "2023"]);
  expect(site.select("blog/tags/clay/index.html", "main h2")).toEqual(["Three", "One"]);
  expect(site.targets("blog/three/index.html", ".mq-byline a")).toEqual([
    "/blog/authors/ada/",
    "/blog/tags/clay/",
  ]);
  expect(site.targets("index.html", ".mq-tags a")).toEqual([
    "/tags/c/",
    "/tags/c-plus-plus/",
    "/tags/c-sharp/",
  ]);
  expect(site.has("blog/tags/hush/index.html")).toBe(false);
});

test("feeds are announced, absolute and reproducible, and hold only listed posts", async () => {
  const [site, again] = [await build(folderWith(SITE)), await build(folderWith(SITE))];
  for (const feed of ["blog/rss.xml", "blog/atom.xml", "blog/feed.json"]) {
    expect(site.read(feed)).toBe(again.read(feed));
    expect(site.read(feed)).toContain("https://kiln.test/blog/three/c.png");
    expect(site.read(feed)).not.toMatch(/Secret|Draft|mq-byline/);
    expect(site.targets("index.html", "link[rel=alternate]")).toContain(`/${feed}`);
  }
});

test("a written page wins over a list, and no list is made without its key", async () => {
  const site = await build(folderWith({ ...SITE, "pages/blog/index.md": "# Mine\n" }));
  expect(site.select("blog/index.html", "main h1, main h2")).toEqual(["Mine"]);
  const plain = await build(folderWith({ ...SITE, "marquetry.toml": 'title = "Kiln"\n' }));
  expect(["blog/archive/index.html", "tags/index.html", "blog/rss.xml"].filter(plain.has)).toEqual([]);
});
