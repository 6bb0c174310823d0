import { expect, test } from "bun:test";
import { allowSlowTests, listFiles } from "../../../test-support/index.ts";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

allowSlowTests();
const folderWith = temporaryFolders();
const wordOf = (n) => (n * 7919).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit]);
const textOf = (page) => Array.from({ length: 300 }, (_, n) => wordOf(page * 37 + n)).join(" ");
const PAGES = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`p${n}.md`, `# Pot\n\n${textOf(n)}`]));

async function indexOf(files) {
  const site = await build(folderWith(files), { search: true });
  const names = listFiles(site.out).filter((name) => name.startsWith("mq-search/"));
  return new Map(names.map((name) => [name, site.read(name)]));
}

test("the index has the same bytes each time, and an edit or a new page changes few files", async () => {
  const before = await indexOf(PAGES);
  const changed = async (files) =>
    [...(await indexOf({ ...PAGES, ...files }))].filter(([name, text]) => before.get(name) !== text);
  expect([...before.keys()].filter((name) => name.includes("terms-")).length).toBeGreaterThan(8);
  expect(await changed({})).toEqual([]);
  expect((await changed({ "p3.md": `${PAGES["p3.md"]} zeolite` })).length).toBeWithin(2, 5);
  expect((await changed({ "a.md": "# Zeolite" })).length).toBeWithin(3, 6);
});
