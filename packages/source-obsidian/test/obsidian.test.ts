import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const VAULT = { ".obsidian/app.json": "{}" };

test("wikilinks find notes by name, path and alias", async () => {
  const site = await build(
    folderWith({
      ...VAULT,
      "index.md": "[[salt & pepper#Hot Air]] [[b/Oven]] [[Stove]]\n\n[[Nowhere]]",
      "a/Salt & Pepper.md": "## Hot air\n\n[[oven]]",
      "a/Oven.md": "---\naliases: [Stove]\npermalink: old/oven\ntags: [tool/hot]\n---\nA",
      "b/Oven.md": "B",
    }),
  );
  expect(site.problems).toEqual(["index.md:3 link-broken"]);
  const targets = ["/a/Salt--and--Pepper.html#hot-air", "/b/Oven.html", "/a/Oven.html"];
  expect(site.targets("index.html", "main p a")).toEqual(targets);
  expect(site.targets("a/Salt--and--Pepper.html", "main p a")).toEqual(["/a/Oven.html"]);
  expect(site.read("old/oven.html")).toContain("a/Oven.html");
  expect(site.targets("tags/tool.html", "main li a")).toEqual(["/a/Oven.html"]);
});

test("embeds show a section, a block and a picture from anywhere", async () => {
  const site = await build(
    folderWith({
      ...VAULT,
      "index.md": "![[note#Two]]\n\n![[Note#^b]]\n\n![[my cat.png|200]]",
      "deep/Note.md": "# One\nfirst ^b\n\n# Two\nsecond",
      "files/my cat.png": "png",
    }),
  );
  expect(site.problems).toEqual([]);
  expect(site.select("index.html", "main p")).toEqual(["second", "first", ""]);
  expect(site.targets("index.html", 'main img[width="200"]', "src")).toEqual(["/files/my-cat.png"]);
});

test.each(["plain", "source"])("nothing private is published, with %s copies", async (copies) => {
  const site = await build(
    folderWith({
      ...VAULT,
      "marquetry.toml": `source = "obsidian"\nmarkdown_copies = "${copies}"`,
      "index.md": "a %%secret%% b\r\n\r\n%%\r\nsecret\r\n%%\r\n\r\n![[Hidden]]\r\n",
      "Hidden.md": "---\npublish: false\n---\nsecret ![[scan.png]]",
      "scan.png": "png",
    }),
  );
  expect(site.read("index.html")).not.toContain("secret");
  expect(site.read("index.md")).toMatch(/^a {2}b\s+(?:!\[\[)?Hidden(?:\]\])?\s+$/m);
  expect(site.read("index.md") + site.read("llms-full.txt")).not.toContain("secret");
  expect([site.has("Hidden.html"), site.has("scan.png")]).toEqual([false, false]);
});

test("a folder is a vault only if its wikilinks name its files", async () => {
  const vault = await build(folderWith({ "a.md": "[[b]]", "b.md": "B" }));
  const plain = await build(folderWith({ "a.md": "`[[b]]` [[ -f x ]] :wikilink{target=B}", "b.md": "B" }));
  expect(vault.has("b.html")).toBe(true);
  expect(plain.targets("a/index.html", "main p a")).toEqual(["/b/"]);
});
