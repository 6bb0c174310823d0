import { expect, test } from "bun:test";
import { join } from "node:path";
import { build, temporaryFolders } from "../../../../test-support/site-fixture.ts";

const folder = temporaryFolders();

test("a link may start with the folder's own name, and leave out number prefixes", async () => {
  const links =
    "[1](/docs/use/fire#heat) [2](/site/docs/01-use/02-fire.md) [3](/site/docs) [4](/docs/docs/b)";
  const dir = folder({
    "docs/index.md": `${links}\n\n[5](/blog/use/fire)`,
    "docs/01-use/02-fire.md": "## Heat\n\n[Cool](./cool)",
    "docs/01-use/03-cool.md": "Cool",
    "docs/docs/b.md": "B",
  });
  const site = await build(join(dir, "docs"));
  const fire = "/01-use/02-fire/";
  expect(site.targets("index.html", "main p a")).toEqual([
    `${fire}#heat`,
    fire,
    "/",
    "/docs/b/",
    "/blog/use/fire",
  ]);
  expect(site.problems).toEqual(["index.md:3 link-broken"]);
});

test("a configured site's links are taken as written", async () => {
  const site = await build(folder({ "marquetry.toml": "", "a.md": "[1](/site/a) [2](b)", "01-b.md": "B" }));
  expect(site.problems).toEqual(["a.md:1 link-broken", "a.md:1 link-broken"]);
});

test("a heading that opens most pages names only the home page", async () => {
  const page = "<h1>Kiln</h1>\n\nText.";
  const site = await build(
    folder({ "index.md": page, "firing.md": page, "glazes.md": page, "z.md": "# Ash" }),
  );
  const labels = site.read("llms.txt").match(/(?<=^- \[)[^\]]+(?=.*\.md\))/gm);
  expect(labels).toEqual(["Kiln", "Firing", "Glazes", "Ash"]);
});

test.each([
  [":::tip\n\nHot.\n\n:::", true],
  ["Hot.", false],
])("ids are Docusaurus's only beside admonitions: %j", async (body, isDocusaurus) => {
  const site = await build(folder({ "Firing.md": `---\nid: fire\n---\n${body}` }));
  expect(site.has("Firing/index.html")).toBe(!isDocusaurus);
});

test.each([
  ["import Heat from '/snippets/heat.mdx';\n\n<Heat />", true],
  ["No snippet.", false],
])("one imported snippet makes a folder Mintlify's: %j", async (body, isMintlify) => {
  const others = Object.fromEntries(["b", "c", "d", "e"].map((name) => [`${name}.mdx`, "Text."]));
  const site = await build(folder({ ...others, "a.mdx": body, "snippets/heat.mdx": "Hot." }));
  expect(site.has("snippets/heat/index.html")).toBe(!isMintlify);
});
