import { expect, test } from "bun:test";
import { migrateSite } from "@marquetry/migrate";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folder = temporaryFolders();
const LINE = `It's "*hot*" -- or '\`"a" --b\`' --- so...`;
const book = (html = "") =>
  folder({
    "book.toml": `[book]\ntitle = "Kiln"\n[output.html]\n${html}\n`,
    "src/SUMMARY.md": "- [A](a.md)\n",
    "src/a.md": `# A\n\n## It's --hot\n\n${LINE}\n\nA \\"plain\\" one, <kbd>--x</kbd>\n`,
  });
const SMART = ["It’s “hot” – or ‘&quot;a&quot; --b’ — so…", "A &quot;plain&quot; one, --x"];

test("a book's prose is smart, its code and anchors are not, and migrate keeps that", async () => {
  const dir = book();
  const site = await build(dir);
  expect(site.select("a.html", "main p")).toEqual(SMART);
  expect(site.read("a.html")).toContain('id="its---hot"');
  const migrated = await build((await migrateSite({ dir })).target);
  expect(migrated.select("a.html", "main p")).toEqual(SMART);
});

test("a book can switch it off", async () => {
  const site = await build(book("smart-punctuation = false"));
  expect(site.select("a.html", "main p")[0]).toStartWith("It's &quot;hot&quot; --");
});
