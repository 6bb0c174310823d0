import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const NAV = ".mq-nav-level-0 .mq-nav-link";

test.each([
  ["native", "marquetry.toml", "pages/", "secret/index.html"],
  ["Marque", "marque.toml", "pages/", "secret.html"],
  ["Juicer", "site.toml", "content/", "secret/index.html"],
  ["Obsidian", ".obsidian/app.json", "", "secret.html"],
])("an unlisted page of a %s site is built, and nothing leads to it", async (_name, marker, root, output) => {
  const site = await build(
    folder({
      [marker]: "",
      [`${root}open.md`]: "# Open",
      [`${root}secret.md`]: "---\nunlisted: true\n---\n# Secret",
    }),
  );
  expect(site.select(output, 'meta[name="robots"]', "content")[0]).toContain("noindex");
  expect(site.read(output.replace("secret", "open"))).not.toMatch(/secret/i);
});

test("a navigation entry keeps its anchor", async () => {
  const site = await build(
    folder({ "summary.md": "- [All](a.md)\n- [Wax](a.md#wax)", "a.md": "# A\n\n## Wax" }),
  );
  expect(site.targets("a/index.html", NAV)).toEqual(["/a/", "/a/#wax"]);
});

test("`joins` adds other pages' content", async () => {
  const site = await build(
    folder({ "all.md": "---\njoins: [b/c.md, a.md]\n---\n", "a.md": "Alpha", "b/c.md": "Gamma" }),
  );
  expect(site.select("all/index.html", "main p")).toEqual(["Gamma", "Alpha"]);
});
