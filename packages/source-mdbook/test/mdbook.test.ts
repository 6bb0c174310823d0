import { expect, test } from "bun:test";
import { listFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();

test("case 19: a summary with a comment, a draft and an encoded space", async () => {
  const dir = folderWith({
    "book.toml": "[output.html]\nno-section-label = true\n",
    "src/SUMMARY.md": "# Summary\n\n- [One](one.md)\n<!-- later -->\n- [Soon]()\n- [Two](part%20two.md)\n",
    "src/one.md": "1",
    "src/part two.md": "2",
  });
  const site = await build(dir);
  expect(site.problems).toEqual([]);
  expect(site.select("one.html", ".mq-nav-link")).toEqual(["One", "Soon", "Two"]);
  expect(site.targets("one.html", "a.mq-nav-link")).toEqual(["/one.html", "/part%20two.html"]);
  expect(site.read("index.html")).toContain("one.html");
  expect(listFiles(`${dir}/src`)).toEqual(["SUMMARY.md", "one.md", "part two.md"]);
});

test("a book keeps its numbers, URLs, anchors, redirects and settings", async () => {
  const site = await build(
    folderWith({
      "book.toml": [
        '[book]\ntitle = "Kiln"\nsrc = "text"\nlanguage = "de"\ndescription = 3',
        '[output.html]\nedit-url-template = "https://example.com/edit/{path}"',
        '[output.html.code.hidelines]\npython = "~"',
        '[output.html.redirect]\n"/a/old.html" = "b.html#x"',
      ].join("\n"),
      "text/SUMMARY.md": "[Hi](README.md)\n# Part\n- [A](a/README.md)\n  - [B](./a/b.md)\n---\n- [C](c.md)\n",
      "text/README.md": "[a](a/README.md) [b](a/b.html#2-café--ab)",
      "text/a/README.md": "```python\n~a\nb\n```",
      "text/a/b.md": "## 2. Café & a.b",
      "text/unlisted.md": "No page",
    }),
  );
  expect(site.problems).toEqual([
    "book.toml:5 config-invalid-value",
    "text/SUMMARY.md:6 navigation-missing-page",
  ]);
  expect(site.select("index.html", ".mq-nav-link")).toEqual(["Hi", "1. A", "1.1. B", "2. C"]);
  expect(site.targets("index.html", "main p a")).toEqual(["/a/index.html", "/a/b.html#2-caf%C3%A9--ab"]);
  expect(site.select("a/index.html", ".mq-line[hidden]")).toEqual(["a\n"]);
  expect(site.select("index.html", "html", "lang")).toEqual(["de"]);
  expect(site.read("a/b.html")).toContain("https://example.com/edit/text/a/b.md");
  expect(site.read("a/old.html")).toContain("a/b.html#x");
  expect(site.has("unlisted.html")).toBe(false);
});

test("a link to a book beside this one is told from a broken one", async () => {
  const site = await build(
    folderWith({
      "book.toml": "",
      "src/SUMMARY.md": "- [One](a/one.md)\n",
      "src/a/one.md": "[a](../../atlas/maps.html)\n[b](../b/gone.html)\n[c](../../notes/gone.md)\n",
    }),
  );
  const ids = ["1 link-outside", "2 link-broken", "3 link-broken"];
  expect(site.problems).toEqual(ids.map((id) => `src/a/one.md:${id}`));
});
