import { afterEach, expect, test } from "bun:test";
import { join } from "node:path";
import type { SetupError } from "@marquetry/site-model";
import { openFolder } from "@marquetry/source-kit";
import type { Files } from "../../../test-support/folders.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { describe as describeSite } from "../src/describe.ts";
import { tunedDialect } from "../src/dialect.ts";

const folderWith = temporaryFolders();
const HOME = { "docs/index.md": "# Welcome\n" };

afterEach(() => {
  delete process.env.DEMO_TITLE;
});

test("Python tags and !ENV are read, and nothing is run", () => {
  const dir = folderWith({
    ...HOME,
    "mkdocs.yml": `site_name: !ENV [DEMO_TITLE, Orchard]
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:demo.icons.index
nav:
  - Start: index.md
`,
  });
  const folder = openFolder(dir);
  const site = describeSite(folder);
  expect(site.settings.title).toBe("Orchard");
  expect(site.navigation.map(({ label }) => label)).toEqual(["Start"]);
  expect(folder.diagnostics).toEqual([]);
  process.env.DEMO_TITLE = "Farm";
  expect(describeSite(folder).settings.title).toBe("Farm");
});

test("INHERIT merges tables and replaces lists", async () => {
  const site = await build(
    folderWith({
      "shared/base.yml": "site_name: Base\ndocs_dir: text\ntheme:\n  language: pt_BR\nnav: [gone.md]\n",
      "mkdocs.yaml": "INHERIT: shared/base.yml\nuse_directory_urls: no\ntheme:\n  logo: l.svg\nnav: [a.md]\n",
      "text/a.md": "# A\n",
      "text/l.svg": "<svg/>",
    }),
  );
  expect(site.problems).toEqual([]);
  expect(site.select("a.html", "html", "lang")).toEqual(["pt-BR"]);
  expect(site.targets("a.html", "header img", "src")).toEqual(["/l.svg"]);
});

test.each<[string, Files, string]>([
  ["broken YAML", { "mkdocs.yml": "site_name: A\nnav:\n\t- a.md\n" }, "mkdocs.yml:3 config-syntax"],
  ["a wrong type", { "mkdocs.yml": "site_name: A\nnav: a.md\n" }, "mkdocs.yml:2 config-invalid-value"],
  ["no docs_dir", { "mkdocs.yml": "\ndocs_dir: gone\n" }, "mkdocs.yml:2 config-invalid-value"],
  ["docs_dir out of bounds", { "mkdocs.yml": "docs_dir: ..\n" }, "mkdocs.yml:1 config-invalid-value"],
  ["a cycle", { "mkdocs.yml": "INHERIT: b.yml", "b.yml": "\nINHERIT: mkdocs.yml" }, "b.yml:2 config-inherit"],
  [
    "a parent's fault",
    { "mkdocs.yml": "INHERIT: b.yml", "b.yml": "\ntheme: [a]" },
    "b.yml:2 config-invalid-value",
  ],
])("%s stops the build at its line", async (_name, files, expected) => {
  const failure = await build(folderWith({ ...HOME, ...files })).catch((error: SetupError) => error);
  const places = failure.diagnostics.map(({ file, line, id }) => `${file.split("/").at(-1)}:${line} ${id}`);
  expect(failure).toBeInstanceOf(Error);
  expect(places).toEqual([expected]);
});

test("YAML is read as leniently as Python reads it", () => {
  const configuration = "site_name: 'Old\norchard'\nnav: [\n3.10: index.md,\n]\n";
  const site = describeSite(openFolder(folderWith({ ...HOME, "mkdocs.yml": configuration })));
  expect(site.settings.title).toBe("Old orchard");
  expect(site.navigation.map(({ label }) => label)).toEqual(["3.10"]);
});

test("only the listed extensions are read", () => {
  const syntaxesWith = (extensions: string): string[] => {
    const dir = folderWith({ "mkdocs.yml": `markdown_extensions: ${extensions}` });
    const dialect = tunedDialect(openFolder(dir));
    return typeof dialect === "string" ? [] : Object.keys(dialect.syntaxes);
  };
  expect(syntaxesWith("[def_list]")).toContain("definitions");
  expect(syntaxesWith("{ def_list: {} }")).toContain("definitions");
  expect(syntaxesWith("[toc]")).not.toContain("definitions");
});

test("the folder of the pages finds the configuration above it", async () => {
  const dir = folderWith({
    ...HOME,
    ".git/HEAD": "",
    "mkdocs.yml": "site_name: Orchard\nnav: [Go: index.md]",
  });
  const site = await build(join(dir, "docs"));
  expect(site.select("index.html", "title")[0]).toContain("Orchard");
});

test("an ordinary folder is MkDocs's only when asked", async () => {
  const dir = folderWith({ "index.md": "## Café\n" });
  expect((await build(dir)).select("index.html", "main h2", "id")).toEqual(["café"]);
  expect((await build(dir, { dialect: "mkdocs" })).select("index.html", "main h2", "id")).toEqual(["cafe"]);
});

test("edit links follow edit_uri, and Material shows them only if asked to", async () => {
  const linksWith = async (theme: string) => {
    const configuration = `repo_url: https://git.test/ann/shop\nedit_uri: edit/trunk/manual\ntheme: ${theme}\n`;
    const site = await build(folderWith({ "mkdocs.yml": configuration, "docs/a b.md": "Text.\n" }));
    return site.select("a b/index.html", "a", "href");
  };
  const link = "https://git.test/ann/shop/edit/trunk/manual/a%20b.md";
  expect(await linksWith("readthedocs")).toContain(link);
  expect(await linksWith("material")).not.toContain(link);
  expect(await linksWith("{ name: material, features: [content.action.edit] }")).toContain(link);
});
