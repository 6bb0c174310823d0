import { expect, test } from "bun:test";
import { join } from "node:path";
import { convertToFolder } from "@marquetry/convert";
import { allowSlowTests, listFiles, makeFolder, readText } from "../../../test-support/index.ts";

allowSlowTests();

async function converted(files, to) {
  const out = join(makeFolder(), "out");
  const { diagnostics } = await convertToFolder([makeFolder(files)], { to, out });
  return { read: (file) => readText(out, file), files: listFiles(out), ids: diagnostics.map(({ id }) => id) };
}

const LINKS = "[1](../v1.2%20Big.md#x) [2](./b) [3](/sub/b/) [4](../b/) [5](/) [6](c.txt) [7](/nowhere/)";
const LINKED = {
  "index.md": "# H\n",
  "v1.2 Big.md": "# V\n",
  "sub/a.md": `# A\n\n${LINKS}\n`,
  "sub/b.md": "b\n",
  "sub/c.txt": "",
};

test.each([
  ["vitepress", "a.md", "[1](../v1.2%20Big.md#x) [2](b.md) [3](b.md) [4](b.md) [5](../index.md)"],
  ["starlight", "a.mdx", "[1](/v12-big/#x) [2](/sub/b/) [3](/sub/b/) [4](/sub/b/) [5](/)"],
  ["mintlify", "a.mdx", "[1](/v1.2%20Big#x) [2](/sub/b) [3](/sub/b) [4](/sub/b) [5](/)"],
])("links are spelled as %s resolves them", async (to, file, links) => {
  expect((await converted(LINKED, to)).read(`sub/${file}`)).toEndWith(`${links} [6](c.txt) [7](/nowhere/)\n`);
});

test("a page with no title gets one for starlight, and a partial does not", async () => {
  const { read } = await converted(
    { "first-steps.md": "::include[_p.md]\n\n![X](gone.png)\n", "_p.md": "---\na: 1\n---\n# P\n" },
    "starlight",
  );
  expect(read("first-steps.mdx")).toStartWith("---\ntitle: First steps\n---\n");
  expect(read("first-steps.mdx")).toEndWith("\nX\n");
  expect(read("_p.mdx")).toEndWith("# P\n");
});

test("a snippet that is not a page is converted in place, and not copied", async () => {
  const { read, files } = await converted(
    {
      "docs.json": '{ "name": "K", "navigation": { "pages": ["a"] } }',
      "a.mdx": "---\ntitle: A\n---\nimport S from '/snippets/s.mdx';\n\n<S />\n",
      "snippets/s.mdx": "<Tip>Cool it.</Tip>\n",
    },
    "docusaurus",
  );
  expect(read("a.md")).toContain(":::tip\nCool it.\n:::");
  expect(files.filter((file) => file.startsWith("snippets"))).toEqual([]);
});
