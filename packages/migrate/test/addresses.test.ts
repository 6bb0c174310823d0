import { expect, test } from "bun:test";
import { join } from "node:path";
import { migrateSite } from "@marquetry/migrate";
import { allowSlowTests, makeFolder, readText } from "../../../test-support/index.ts";

allowSlowTests();

test("a colon in a file's name is never written where it would end a scheme", async () => {
  const root = makeFolder({
    "old/mkdocs.yml": "site_name: Kiln\n",
    "old/docs/index.md": "# Kiln\n\n![Ratio](a%3Ab.png) [Page](c%3Ad.md) [Same](./c:d.md)\n",
    "old/docs/a:b.png": "",
    "old/docs/c:d.md": "# Other\n",
  });
  const { diagnostics } = await migrateSite({ dir: join(root, "old"), target: join(root, "new") });
  expect(readText(root, "new/pages/index.md")).toContain(
    "![Ratio](a%3Ab.png) [Page](c%3Ad.md) [Same](./c:d.md)",
  );
  expect(diagnostics.filter(({ id }) => id !== "path-unportable")).toEqual([]);
});
