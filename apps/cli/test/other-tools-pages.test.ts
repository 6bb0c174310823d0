import { expect, test } from "bun:test";
import { allowSlowTests, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const MKDOCS = {
  "mkdocs.yml":
    "plugins: [mkdocstrings]\nmarkdown_extensions:\n  - pymdownx.snippets:\n      base_path: parts\n",
  "parts/oil.md": "Oil the blade.\n",
  "docs/index.md": '--8<-- "oil.md"\n\nSee [the saw][shop.Saw].\n',
};

test("convert reads a page with the extensions of its MkDocs site", async () => {
  const cwd = makeFolder(MKDOCS);
  const convert = async (to) => (await runCli(["convert", "docs/index.md", "--to", to], { cwd })).stdout;
  expect(await convert("github")).toBe("Oil the blade.\n\nSee the saw.\n");
  expect(await convert("mkdocs")).toBe(MKDOCS["docs/index.md"]);
});

test("render reads a chapter with the settings of its book", async () => {
  const cwd = makeFolder({ "book.toml": "[preprocessor.katex]\n", "src/a.md": "$x^2$\n" });
  expect((await runCli(["render", "src/a.md"], { cwd })).stdout).toContain("<math");
});

test("a page can be read although its site's configuration cannot", async () => {
  const cwd = makeFolder({ "mkdocs.yml": "nav: [\n", "docs/a.md": "!!! tip\n    Oil\n" });
  const { stdout } = await runCli(["convert", "docs/a.md", "--to", "github"], { cwd });
  expect(stdout).toBe("> [!TIP]\n> Oil\n");
});
