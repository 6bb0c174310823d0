import { expect, test } from "bun:test";
import { join } from "node:path";
import { checkPaths } from "@marquetry/check";
import { diskFileSystem } from "@marquetry/source-kit";
import { allowSlowTests, makeFolder, readText } from "../../../test-support/index.ts";

allowSlowTests();

const PAGES = { "pages/index.md": "# Home\n", "pages/b.md": "# B\n\n## Saved\n" };
const SITE = { "marquetry.toml": 'title = "Kiln"\n', ...PAGES };

function withUnsaved(texts) {
  return {
    ...diskFileSystem,
    read: (path) => (path in texts ? Buffer.from(texts[path]) : diskFileSystem.read(path)),
  };
}

test.each([
  ["a site", SITE, "."],
  ["a page of a site", SITE, "pages/index.md"],
  ["a page of no site", PAGES, "pages/index.md"],
])("%s is checked with its unsaved text", async (_name, files, path) => {
  const root = makeFolder(files);
  const page = join(root, "pages/index.md");
  const text = "# Home\n\n[New](b.md#unsaved)\n\n[Gone](gone.md)\n";
  const fileSystem = withUnsaved({ [page]: text, [join(root, "pages/b.md")]: "# B\n\n## Unsaved\n" });

  const { diagnostics, sourceOf } = await checkPaths([join(root, path)], { fileSystem });
  expect(diagnostics).toMatchObject([{ file: page, line: 5, message: expect.stringContaining("gone.md") }]);
  expect(sourceOf(page)).toBe(text);
  expect((await checkPaths([join(root, path)])).diagnostics).toEqual([]);
});

test("a finding carries its edits, and `fix` makes them on the disk alone", async () => {
  const root = makeFolder({ "a.md": "# A\n\n> [!tip]\n> Hot.\n" });
  const paths = [join(root, "a.md")];
  expect((await checkPaths(paths)).diagnostics[0].fix).not.toBeEmpty();
  const options = { fix: true };
  await expect(checkPaths(paths, { ...options, fileSystem: diskFileSystem })).rejects.toThrow("cannot write");
  expect(await checkPaths(paths, options)).toMatchObject({ fixed: 1, diagnostics: [] });
  expect(readText(root, "a.md")).toContain("> [!TIP]");
});

test("a missing path is a diagnostic, and an unknown dialect is thrown", async () => {
  const root = makeFolder(SITE);
  const result = await checkPaths([join(root, "none.md"), root]);
  expect(result).toMatchObject({ pages: 2, diagnostics: [{ id: "file-missing" }] });
  await expect(checkPaths([root], { for: "githb" })).rejects.toMatchObject({ id: "dialect-unknown" });
});
