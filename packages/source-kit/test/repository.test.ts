import { expect, test } from "bun:test";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { repositoryReader } from "@marquetry/source-kit";
import { makeFolder } from "../../../test-support/index.ts";

const root = makeFolder({
  "repo/.git/HEAD": "",
  "repo/docs/page.md": "",
  "repo/src/a.js": "inside",
  "repo-notes/private.md": "outside",
  "plain/page.md": "plain",
});
symlinkSync(join(root, "repo-notes/private.md"), join(root, "repo/docs/link.md"));

test("reads anywhere in the page's repository", () => {
  const read = repositoryReader(join(root, "repo/docs"));
  expect(read(`${root}/repo/docs/../src/a.js`)).toEqual(Buffer.from("inside"));
  expect(read(`${root}/repo/docs/missing.md`)).toBeUndefined();
  expect(read(`${root}/repo/src`)).toBeUndefined();
});

test.each(["repo/docs/../../repo-notes/private.md", "repo/docs/link.md"])("refuses %s", (path) => {
  expect(() => repositoryReader(join(root, "repo/docs"))(`${root}/${path}`)).toThrow("outside");
});

test("without a repository, reads only in the page's folder", () => {
  const read = repositoryReader(join(root, "plain"));
  expect(read(`${root}/plain/page.md`)).toEqual(Buffer.from("plain"));
  expect(() => read(`${root}/repo/src/a.js`)).toThrow("outside");
});
