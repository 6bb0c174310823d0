import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const siteWith = (configuration, page, others = {}) =>
  build(folderWith({ "mkdocs.yml": configuration, "docs/index.md": page, ...others }));

test("a base path of the snippets may be one file", async () => {
  const site = await siteWith(
    "markdown_extensions:\n  - pymdownx.snippets:\n      base_path: [NEWS.md, TERMS.md]\n",
    '--8<-- "TERMS.md"\n\n--8<-- "OTHER.md"\n',
    { "NEWS.md": "News", "TERMS.md": "Terms", "OTHER.md": "Other" },
  );
  expect(site.select("index.html", "main p")).toEqual(["Terms"]);
  expect(site.problems).toEqual(["docs/index.md:3 include-missing"]);
});

test("blocks follow the site's own folded types and its anchors for tabs", async () => {
  const configuration = `markdown_extensions:
  - pymdownx.blocks.details:
      types: [{ name: aside-tip, class: tip }, recipe]
  - pymdownx.blocks.tab:
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
`;
  const page = "/// aside-tip | Oil\na\n///\n\n/// Recipe\nb\n///\n\n/// tab | Oak\nc\n///\n\n[Oak](#oak)\n";
  const site = await siteWith(configuration, page);
  expect(site.select("index.html", "main details summary")).toEqual(["Oil", "Recipe"]);
  expect(site.problems).toEqual([]);
});

test("a cross-reference links to an object on its page, and is otherwise its text", async () => {
  const page =
    "[A *cart*][shop.Cart], [`shop.Till`][], [map][a.b], grid[0][1]\n\n::: shop.Cart\n\n[a.b]: b.md\n";
  const site = await siteWith("plugins: [mkdocstrings]\n", page, {
    "docs/b.md": "[Cart](index.md#shop.Cart)",
  });
  expect(site.select("index.html", "main > p")).toEqual(["A cart, shop.Till, map, grid[0][1]"]);
  expect(site.select("index.html", "main > p a")).toEqual(["A cart", "map"]);
  expect(site.problems).toEqual([":1 python-reference-outside", "docs/index.md:3 python-name-unknown"]);
});

test("without the plugin, a cross-reference stays as it is written", async () => {
  const site = await siteWith("", "[cart][shop.Cart]\n");
  expect(site.select("index.html", "main p")).toEqual(["[cart][shop.Cart]"]);
});

test("a heading between two rules is not taken for front matter", async () => {
  const site = await siteWith("", "---\n# Hand saws\n---\n\nText\n", {
    "docs/b.md": "---\n# hide: toc\n---\nB\n",
  });
  expect(site.select("index.html", "main h1#hand-saws")).toEqual([expect.stringContaining("Hand saws")]);
  expect(site.read("b/index.html")).not.toContain("hide: toc");
});

test("extensions that are not read are named once, and those that are read are not", async () => {
  const read = [
    "markdown.extensions.tables",
    "toc",
    "extra",
    "admonition:AdmonitionExtension",
    "pymdownx.keys",
  ];
  const names = [
    ...read,
    "nl2br",
    "pymdownx.progressbar",
    "constructor",
    "{ mdx_include: { base_path: . } }",
  ];
  const site = await siteWith(`site_name: Shop\nmarkdown_extensions: [${names.join(", ")}]\n`, "Text");
  expect(site.problems).toEqual(["mkdocs.yml:2 config-unsupported"]);
  expect(site.diagnostics[0].severity).toBe("info");
  expect(site.diagnostics[0].message).toEndWith(": `nl2br`, `pymdownx.progressbar`, `constructor`.");
});
