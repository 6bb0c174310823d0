import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";
import { searchDocumentOf } from "../src/search-document.ts";

const folderWith = temporaryFolders();

test("a section or a block with `data-search-exclude` is shown but not indexed", async () => {
  const page =
    "## Glue { data-search-exclude }\n\nHide.\n\n## Wax\n\nBuff.\n\nScrap.\n{ data-search-exclude }\n";
  const site = await build(
    folderWith({ "mkdocs.yml": "markdown_extensions: [attr_list]\n", "docs/index.md": page }),
  );
  const html = site.read("index.html");
  const wordsIn = (text) => ["Glue", "Hide.", "Buff.", "Scrap."].filter((word) => text.includes(word));
  expect(wordsIn(html)).toHaveLength(4);
  expect(wordsIn(searchDocumentOf({ title: "Home", html }))).toEqual(["Buff."]);
});
