import { expect, test } from "bun:test";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { migrateSite } from "@marquetry/migrate";
import { type Files, listFiles } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { migrated, published } from "./migrated.ts";

const folder = temporaryFolders();

/** Also checks that the two sites publish the same. */
async function migrate(files: Files, to?: string) {
  const dir = folder(files);
  const result = await migrated(dir, dir, { to });
  expect(published(result.after)).toEqual(published(result.before));
  expect(listFiles(dir)).toEqual(Object.keys(files).sort());
  return { ...result, read: (file: string) => readFileSync(join(result.target, file), "utf8") };
}

const MARQUE: Files = {
  "marque.toml": "title = Kiln\ntheme = clay\n",
  "summary.mq": "[Start](start.mq)\n[Setup](guide/setup.mq)\n",
  "pages/start.mq": "# Start\n\n@shout\nHot\n@end shout\n\n[Set up](guide/setup.mq#cafe-1-2-2)\n",
  "pages/guide/setup.mq": "---\ntitle: Set it up\n---\n## Café 1.2\n\n## Café 1.2\n",
  "themes/clay.css": ":root { --mq-primary: #a52; }\n",
  "directives/shout.js": `module.exports = ({ defineDirective }) =>
    defineDirective("shout", { type: "block", render: ({ children }) => "<div>LOUD " + children + "</div>" });`,
};

test.each(["marquetry", "marque"])(
  "a Marque site comes into %s with its directives and theme",
  async (to) => {
    const { after, diagnostics, read } = await migrate(MARQUE, to);
    expect(diagnostics).toEqual([]);
    expect(after.select("index.html", "main")[0]).toContain("LOUD");
    expect(after.select("guide/set-it-up.html", "h2", "id")).toEqual(["cafe-1-2", "cafe-1-2-2"]);
    expect(read("themes/clay.css")).toContain("#a52");
  },
);

test("a Juicer site keeps its shortcodes, heading levels and aliases", async () => {
  const { after } = await migrate({
    "site.toml": 'title = "Kiln"\nheadingShift = 1\n',
    "content/_index.md": "---\ntitle: Home\naliases: [/old/]\n---\n# Fire\n\n[= cone six /=]\n",
    "shortcodes/cone.html": "<b>Cone {{ .args[0] }}</b>",
  });
  expect(after.select("index.html", "main h2", "id")).toEqual(["fire"]);
  expect(after.select("index.html", "main b")).toEqual(["Cone six"]);
  expect(after.has("old/index.html")).toBe(true);
});

test("a MkDocs site keeps the URLs, anchors, snippets and styles that it configures", async () => {
  const { read, after } = await migrate({
    "mkdocs.yml": [
      "site_name: Kiln",
      "use_directory_urls: false",
      "extra_css: [extra.css]",
      "markdown_extensions: [pymdownx.snippets, toc: {separator: _}]",
    ].join("\n"),
    "docs/index.md": '# Kiln\n\n## Hot clay\n\n--8<-- "parts/hot.md"\n\n```py\n--8<-- "fire.py"\n```\n',
    "docs/summary.md": "# Summary\n\n[Hot](index.md#hot_clay)\n",
    "docs/extra.css": ".hot { color: red }",
    "parts/hot.md": "It is hot.\n",
    "fire.py": "fire()\n",
  });
  expect(read("pages/index.md")).toStartWith("# Kiln\n\n## Hot clay {#hot_clay}\n");
  expect(read("includes/fire.py")).toBe("fire()\n");
  expect(after.targets("summary.html", 'link[rel="stylesheet"]')).toContain("/marquetry/content.css");
  expect(after.read("marquetry/content.css")).toContain(".hot{color:red}");
  expect(after.problems).toEqual([]);
});

test("a vault's wikilinks and embeds still resolve", async () => {
  const { read, after } = await migrate({
    ".obsidian/app.json": "{}",
    "Home.md":
      "[[Hot clay#Cone six|Go]] %%secret%%\n\n![[pot.png]]\n\n![[Hot clay#Cone six]]\n\n![[Hot clay]]\n",
    "notes/Hot clay.md": "## Cone six\n\nBack to [[Home]].\n",
    "files/pot.png": "png",
  });
  expect(read("pages/Home.md")).toStartWith("[Go](notes/Hot%20clay.md#cone-six)");
  expect(after.read("Home.html") + after.read("Home.md")).not.toContain("secret");
  expect(after.problems).toEqual([]);
});

test("links follow their files, and those that still work stay as written", async () => {
  const { read, after } = await migrate({
    "index.md":
      '[a](guide/a) [b](guide/b%20c.mq#top) [c][ref]\n\n<img src="guide/p.png">\n\n[ref]: guide/b%20c.mq\n',
    "guide/a.md": "![pot](p.png)\n",
    "guide/b c.mq": "# B\n",
    "guide/p.png": "png",
  });
  expect(read("pages/index.md")).toStartWith("[a](guide/a) [b](guide/b%20c.md#top) [c][ref]\n");
  expect(read("pages/guide/a.md")).toBe("![pot](../../static/guide/p.png)\n");
  expect(after.problems).toEqual([]);
});

test("whole files stay included, and parts of Markdown are written in", async () => {
  const { read, after } = await migrate({
    "marquetry.toml": "",
    "pages/index.md": '::include{src="../.parts/hot.md"}\n\n```js {include="../src/a.js"}\n```\n',
    "pages/part.md": '::include{src="../.parts/hot.md" lines="3"}\n',
    ".parts/hot.md": "It is hot.\n\nSee [the part](../pages/part.md).\n",
    "src/a.js": "fire();\n",
  });
  expect(read("pages/index.md")).toContain("../includes/parts/hot.md");
  expect(read("includes/src/a.js")).toBe("fire();\n");
  expect(read("pages/part.md")).toBe("See [the part](../pages/part.md).\n");
  expect(after.problems).toEqual([]);
});

test("navigation, drafts and redirects come along", async () => {
  const { read, after } = await migrate({
    "marquetry.toml": '[redirects]\n"/old.html" = "a.md#x"\n',
    "summary.md": [
      "- @section 1. Basics",
      "  - [\\*A\\* \\[1\\]](a.md)",
      "  - @divider",
      "  - @section Inner",
      "    - [Soon]()",
      "- [Price list](static/prices.pdf)",
      "- [Forum](https://example.com/a_(b))",
    ].join("\n"),
    "a.md": "# A\n",
    "next.md": "---\ndraft: true\n---\n::: note\nSoon\n:::\n",
    "static/prices.pdf": "pdf",
  });
  expect(after.select("a/index.html", "nav").join()).toMatch(
    /1\. Basics.*\*A\* \[1\].*Inner.*Soon.*Price list/s,
  );
  expect(read("pages/next.md")).toContain("draft: true");
  expect(after.problems).toEqual([]);
});

test("private comments stay private, and imports go", async () => {
  const page = "---\ndialect: docusaurus\n---\nimport Tabs from '@theme/Tabs';\n\n{/* secret */}\n\nText\n";
  const { read, after } = await migrate({ "index.mdx": page });
  expect(read("pages/index.md")).toEndWith("\n<!--- secret -->\n\nText\n");
  expect(read("pages/index.md")).not.toContain("import");
  expect(after.read("index.html")).not.toContain("secret");
});

test("entries that are not indented do not nest by their paths", async () => {
  const summary = "---\nnesting: indentation\n---\n\n- [A](a.md)\n- [B](a/b.md)\n";
  const { read } = await migrate({ "summary.md": summary, "a.md": "# A\n", "a/b.md": "# B\n" });
  expect(read("summary.mq")).toBe(summary);
});

test("the notes give the file and line of what needs a person", async () => {
  const dir = folder({ "index.md": "# Home\n\n[Gone](gone.md)\n\n:::grid\nText\n:::\n" });
  const { target, notes } = await migrateSite({ dir, to: "github" });
  expect(target).toEndWith("site-marquetry");
  expect(notes).toBe("pages/migration-notes.mq");
  const items = (await build(target)).select("migration-notes/index.html", "main li");
  expect(items[0]).toMatch(/^The link to gone.md.* At pages\/index.md:3\.$/);
  expect(items.join("\n")).toMatch(/github cannot say.* At index.md:5\.$/m);
});

test("a migration that is stopped leaves nothing", async () => {
  const dir = folder({ "a.md": "A", "b.md": "B" });
  const controller = new AbortController();
  const onProgress = ({ done }: { done: number }) => done === 1 && controller.abort(new Error("stopped"));
  await expect(migrateSite({ dir, signal: controller.signal, onProgress })).rejects.toThrow("stopped");
  expect(readdirSync(dirname(dir))).toEqual(["site"]);
});
