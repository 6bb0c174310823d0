import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";
import { buildSite } from "../src/index.ts";

const folderWith = temporaryFolders();
const core = JSON.stringify(Bun.resolveSync("@marquetry/core", import.meta.dir));

test("a URL prop is resolved and checked like a link", async () => {
  const dir = folderWith({
    "marquetry.toml": 'plugins = ["./see.ts"]',
    "see.ts": `import { prop } from ${core};
      export default { name: "see", theme: "its own", components: [{
        name: "see",
        props: { main: prop.url, more: prop.optional(prop.list(prop.url), "More") },
        draw: { html: ({ props }) => "<p>" + props.main + " " + props.more + "</p>" },
      }] };`,
    "index.md": '::see{main="b.md" more="b.md#b, gone.md"}',
    "b.md": "# B",
  });
  const { diagnostics } = await buildSite({ dir, search: false });
  expect(readFileSync(join(dir, "dist/index.html"), "utf8")).toMatch(/<p>\S*b\/ \S*b\/#b,gone.md<\/p>/);
  expect(diagnostics).toMatchObject([{ id: "link-broken", line: 1, endLine: 1, endColumn: 42 }]);
});
