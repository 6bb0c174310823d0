import { expect, test } from "bun:test";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, makeFolder, runCli } from "../../../test-support/index.ts";
import { runWithFault, runWithSizeLimit, snapshot } from "./support/interruption.ts";

allowSlowTests();

const CONVERT = ["convert", ".", "--to", "github", "--write"];
const BEFORE = {
  "a.mdx": "<Tip>\n[B](sub/b.mdx)\n</Tip>\n",
  "c.md": ":::tip\n[A](a.mdx)\n:::\n",
  "sub/b.mdx": "[A](../a.mdx)\n",
  "summary.md": "- [A](a.mdx)\n- [B](sub/b.mdx)\n",
};
const AFTER = {
  "a.md": "> [!TIP]\n> [B](sub/b.md)\n",
  "c.md": "> [!TIP]\n> [A](a.md)\n",
  "sub/b.md": "[A](../a.md)\n",
  "summary.md": "- [A](a.md)\n- [B](sub/b.md)\n",
};
// The first rename is the journal's. The next four place the files.
const BEFORE_ANY_MOVE = "renameSync 2 SIGKILL";

test.each([
  "writeFileSync 1",
  "writeFileSync 3",
  "renameSync 1",
  "renameSync 3",
  "renameSync 5",
  "unlinkSync 2",
  "rmSync 1",
])("killed before %s, no page is lost and the next run finishes", async (point) => {
  const cwd = makeFolder(BEFORE);
  expect((await runWithFault(`${point} SIGKILL`, CONVERT, cwd)).ending).toBe("SIGKILL");
  const files = snapshot(cwd);
  for (const [file, text] of Object.entries(files)) {
    if (!file.includes(".marquetry-")) expect([BEFORE[file], AFTER[file]]).toContain(text);
  }
  const hasAll = (names) => Object.keys(names).every((file) => file in files);
  const followsLinks = files["c.md"] === AFTER["c.md"] || files["summary.md"] === AFTER["summary.md"];
  expect(hasAll(followsLinks ? AFTER : BEFORE)).toBe(true);

  expect(await runCli(CONVERT, { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(snapshot(cwd)).toEqual(AFTER);
});

test.each([
  ["writeFileSync 3 SIGINT", 1, "no file was changed", BEFORE],
  ["writeFileSync 5 ENOSPC", 1, "summary.md cannot be written: the disk is full", BEFORE],
  ["renameSync 3 SIGINT", 0, "", AFTER],
])("%s changes every file or none", async (fault, ending, message, files) => {
  const cwd = makeFolder(BEFORE);
  expect(await runWithFault(fault, CONVERT, cwd)).toEqual({
    ending,
    stderr: expect.stringContaining(message),
  });
  expect(snapshot(cwd)).toEqual(files);
});

test("one page that does not fit keeps all as they were", async () => {
  const files = { ...BEFORE, "long.mdx": "Words.\n\n".repeat(9000) };
  const cwd = makeFolder(files);
  expect(await runWithSizeLimit(CONVERT, cwd)).toEqual({
    ending: 1,
    stderr: expect.stringContaining("Make room"),
  });
  expect(snapshot(cwd)).toEqual(files);
});

test("a page that was named is finished although its old name is gone", async () => {
  const cwd = makeFolder({ "a.mdx": "A\n" });
  const args = ["convert", "a.mdx", "--to", "github", "--write"];
  expect((await runWithFault("rmSync 1 SIGKILL", args, cwd)).ending).toBe("SIGKILL");
  expect((await runCli(args, { cwd })).stdout).toBe("Finished the conversion that was interrupted.\n");
  expect(snapshot(cwd)).toEqual({ "a.md": "A\n" });
});

test("edits made after the kill are kept", async () => {
  const cwd = makeFolder(BEFORE);
  await runWithFault("renameSync 3 SIGKILL", CONVERT, cwd);
  const edits = { "a.mdx": "Edited.\n", "c.md": "Edited too.\n", "sub/b.md": "New.\n" };
  for (const [file, text] of Object.entries(edits)) writeFileSync(join(cwd, file), text);
  const { status, stderr } = await runCli(CONVERT, { cwd });
  expect([status, stderr.match(/\[convert-file-changed\]/g)?.length]).toEqual([1, 3]);
  expect(snapshot(cwd)).toEqual({ ...AFTER, ...edits, "sub/b.mdx": BEFORE["sub/b.mdx"] });
});

test("a journal from another folder moves nothing, and another request is not taken for done", async () => {
  const [cwd, copy] = [makeFolder(BEFORE), makeFolder()];
  await runWithFault(BEFORE_ANY_MOVE, CONVERT, cwd);
  cpSync(cwd, copy, { recursive: true });
  await runCli(CONVERT, { cwd: copy });
  expect(snapshot(copy)).toEqual(BEFORE);

  const other = await runCli(["convert", ".", "--to", "marque", "--write"], { cwd });
  expect(other).toMatchObject({ status: 1, stderr: expect.stringContaining("this one was not begun") });
  expect(snapshot(cwd)).toEqual(AFTER);
});

test("a page that is left alone is told of its links to renamed pages", async () => {
  const cwd = makeFolder({ "a.mdx": "A\n", "broken.md": '[A](a.mdx)\n\n::include{src="absent.md"}\n' });
  expect((await runCli(CONVERT, { cwd })).stderr).toContain("[convert-link-left]");
});
