import { expect, test } from "bun:test";
import { allowSlowTests } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

allowSlowTests();
const folderWith = temporaryFolders();
const SCRIPT = 'import("/pagefind/pagefind.js");';

test.each([
  ["the setting", { "marquetry.toml": 'search = "pagefind"' }, [true, false]],
  ["a layout", { "layouts/index.html": `{{ content }}<script>${SCRIPT}</script>` }, [true, false]],
  ["a script", { "static/find.js": SCRIPT }, [true, false]],
  ["a page's words", { "pages/a.md": "See `pagefind/`." }, [false, true]],
  ["no search", { "marquetry.toml": "search = false", "static/find.js": SCRIPT }, [false, false]],
])("which index is made, given %s", async (_, files, expected) => {
  const dir = folderWith({ "marquetry.toml": "", "pages/index.md": "# Kiln", ...files });
  const site = await build(dir, { search: undefined });
  expect([site.has("pagefind/pagefind.js"), site.has("mq-search/index.json")]).toEqual(expected);
});
