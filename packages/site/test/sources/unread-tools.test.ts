import { expect, test } from "bun:test";
import { join } from "node:path";
import { build, temporaryFolders } from "../../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const needs = (name) => ({ "package.json": JSON.stringify({ dependencies: { [name]: "^1.0.0" } }) });

async function notesOf(files, from = ".") {
  const { diagnostics } = await build(join(folder(files), from));
  return diagnostics.filter(({ id }) => id === "tool-unread");
}

test.each([
  ["Hugo", "content/en/docs", { "hugo.yaml": "title: Shop" }],
  ["Hugo", "content", { "config.toml": 'baseURL = "/"' }],
  ["Hugo", "manual", { "config/_default/hugo.toml": 'contentDir = "manual"' }],
  ["Jekyll", "_docs", { "_config.yml": "title: Shop\nexclude:\n  - notes\n" }],
  ["Sphinx", "guide", { "conf.py": 'project = "Shop"' }],
  ["Sphinx with MyST", "guide", { "conf.py": 'extensions = ["myst_parser"]' }],
  ["Quarto", "chapters", { "_quarto.yml": "" }],
  ["MyST", "chapters", { "myst.yml": "version: 1" }],
  ["MyST", "chapters", { "_config.yml": "title: Shop", "_toc.yml": "format: jb-book" }],
  ["GitBook", "docs", { ".gitbook.yaml": "root: ./docs/" }],
  ["GitBook", "docs", { ".gitbook/assets/a.png": "" }],
  ["Nextra", "src/pages", needs("nextra")],
  ["Nextra", "content", { "next.config.mjs": 'import nextra from "nextra";' }],
  ["Fumadocs", "content/docs", { "source.config.ts": 'import { defineDocs } from "fumadocs-mdx/config";' }],
  ["Markdoc", "pages", needs("@markdoc/next.js")],
])("%s is named in one note, from its project and from %s", async (tool, pages, markers) => {
  for (const from of [".", pages]) {
    expect(await notesOf({ ...markers, [`${pages}/a.md`]: "# A" }, from)).toMatchObject([
      { severity: "info", message: expect.stringContaining(`made for ${tool},`) },
    ]);
  }
});

test.each([
  ["another program's configuration", ".", { "config.toml": "port = 1", "config.json": '{"baseURL": "/"}' }],
  ["a Python module", ".", { "conf.py": "DEBUG = True" }],
  ["Zola", ".", { "config.toml": 'base_url = "/"', "content/a.md": "A" }],
  ["Hexo", ".", { "_config.yml": "source_dir: source" }],
  ["data about a book", ".", { "book.json": '{"title": "Saws"}', "meta.json": "{}" }],
  ["a package that only mentions a tool", ".", { "package.json": '{"keywords": ["nextra"]}' }],
  ["a tool that is read", ".", { "mkdocs.yml": "", "_config.yml": "", "docs/a.md": "A" }],
  ["the pages of a tool that is read", "docs", { ".git/HEAD": "", "mkdocs.yml": "", "docs/_config.yml": "" }],
  ["a native site", ".", { "marquetry.toml": "", "hugo.toml": "" }],
  ["a folder beside Hugo's content", "notes", { "hugo.toml": "" }],
  ["a folder that Jekyll excludes", "notes", { "_config.yml": "exclude: [vendor, notes/]" }],
  ["a folder outside GitBook's root", "notes", { ".gitbook.yaml": "root: ./docs" }],
  ["a repository inside a project", "docs", { "_config.yml": "", "docs/.git/HEAD": "" }],
])("no note for %s", async (_name, from, files) => {
  expect(await notesOf({ ...files, [join(from, "a.md")]: "# A" }, from)).toEqual([]);
});

test("a project in a repository's docs folder is found, and its other pages are named", async () => {
  const notes = await notesOf({ "README.md": "A", "docs/source/conf.py": "", "docs/source/index.rst": "B" });
  expect(notes[0].message).toEndWith("These pages are not built: `docs/source/index.rst`.");
});

test("a project with no Markdown at all still gets its note", async () => {
  const error = await build(folder({ "_quarto.yml": "", "a.qmd": "A" })).catch((thrown) => thrown);
  expect(error).toMatchObject({ id: "site-empty", diagnostics: [{ id: "tool-unread" }] });
});
