import { expect, test } from "bun:test";
import { migrateSite } from "@marquetry/migrate";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderOf = temporaryFolders();

test("variables fill text, titles, addresses and includes, but not code", async () => {
  const site = await build(
    folderOf({
      "marquetry.toml": `variables = { release = "3.1", odd = "*a* <b>" }
versions = [{ name = "3" }, { name = "2", folder = "old", variables = { release = "2.0" } }]`,
      "pages/index.md":
        "# Kiln {{ release }}\n\n{{odd}} {{ other }} `{{ release }}` \\{{ release }} [get](https://example.com/{{ release }}/)\n\n::include[../part.md]",
      "part.md": "Part {{ release }}",
      "old/pages/index.md": '---\ntitle: "Old {{ release }}"\n---\n{{ release }} {{ odd }}',
    }),
  );
  expect(site.problems).toEqual([]);
  expect(site.select("index.html", "main p")).toEqual([
    "*a* &lt;b&gt; {{ other }} {{ release }} {{ release }} get",
    "Part 3.1",
  ]);
  expect(site.select("index.html", "main p a", "href")).toEqual(["https://example.com/3.1/"]);
  expect(site.select("index.html", "title")[0]).toContain("Kiln 3.1");
  expect(site.select("2/index.html", "h1")[0]).toContain("Old 2.0");
  expect(site.read("2/index.html")).not.toContain("{{");
});

test("bad values only warn", async () => {
  const site = await build(
    folderOf({ "marquetry.toml": 'variables = ["a"]\ncomponents = "gone"', "pages/index.md": "# A" }),
  );
  expect(site.diagnostics.map(({ severity, line }) => `${severity} ${line}`)).toEqual([
    "warning 1",
    "warning 2",
  ]);
});

test("Mintlify's variables and snippet props fill code too, and migrate keeps the words", async () => {
  const dir = folderOf({
    "docs.json": JSON.stringify({
      name: "A",
      variables: { "api-version": "v2" },
      navigation: { pages: ["index"] },
    }),
    "index.mdx":
      'import Part from "/snippets/part.mdx";\nimport Note2 from "/snippets/note.mdx";\n\nUse {{api-version}}.\n\n<Part tool="saw" />\n\n<Note2 />',
    "snippets/part.mdx": "A {tool}.\n\n```\nget {tool} {other} {{api-version}}\n```",
    "snippets/note.mdx": "Note {{api-version}}.",
  });
  const { target } = await migrateSite({ dir });
  for (const site of [await build(dir), await build(target)]) {
    expect(site.select("index.html", "main p")).toEqual(["Use v2.", "A saw.", "Note v2."]);
    expect(site.select("index.html", "main pre")[0].trim()).toBe("get saw {other} v2");
  }
});

test("a plugin's rewrite keeps the lines of findings", async () => {
  const site = await build(
    folderOf({
      "marquetry.toml": 'plugins = ["./a.ts"]',
      "a.ts":
        'export default { name: "a", site: { rewrite: ({ text }) => text.replace("MORE", "a\\n\\nb\\n\\nc") } };',
      "pages/index.md": "# A\n\nMORE\n\n[x](gone.md)",
    }),
  );
  expect(site.select("index.html", "main p")).toEqual(["a", "b", "c", "x"]);
  expect(site.problems).toEqual(["pages/index.md:5 link-broken"]);
});
