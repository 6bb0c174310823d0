import { expect, test } from "bun:test";
import { build, temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderOf = temporaryFolders();

test("an unknown component shows its content, or else nothing, and warns once", async () => {
  const site = await build(
    folderOf({
      "index.md":
        '# Home\n\n<NewIn version="2" />\n\n<Outer>\n<Inner />\n<!-- c -->\n</Outer>\n\nA <NewIn /> b',
      "saw.md": '# Saw\n\n:::new-in{since="1"}\nKept\n:::\n\n<Inner id="spot" />\n\n[Up](#spot)',
    }),
  );
  expect(site.select("index.html", ".mq-unknown")).toEqual([]);
  expect(site.select("saw/index.html", ".mq-unknown").map((text) => text.trim())).toEqual(["Kept"]);
  expect(site.select("saw/index.html", "#spot")).toEqual([""]);
  expect(site.problems).toHaveLength(6);
  expect(new Set(site.diagnostics.map(({ message }) => message)).size).toBe(3);
  expect(site.diagnostics[0].message).toMatch(/in 3 places.*not shown: version, since\.$/);
  expect(site.diagnostics[0].hint).toContain("`components/new-in.md`");
});
