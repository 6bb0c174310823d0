import { describe, expect, test } from "bun:test";
import { chownSync, linkSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  allowSlowTests,
  listFiles,
  makeFolder,
  readText,
  runCli,
  writeFiles,
} from "../../../test-support/index.ts";
import { runWithFault, snapshot } from "./support/interruption.ts";

allowSlowTests();

const [TIP, ALERT] = [":::tip\nA rather hot kiln.\n:::\n\n\n", "> [!TIP]\n> A rather hot kiln.\n"];
const WRITE = ["convert", "docs", "--to", "github", "--write"];
const CHANGES = [
  ["a conversion", WRITE, "docs/a.md", "docs/a.md", TIP],
  ["a rename", WRITE, "docs/a.mdx", "docs/a.md", TIP],
  ["a fix", ["check", "docs", "--fix"], "docs/a.md", "docs/a.md", ALERT.replace("TIP", "tip")],
];

test.each(CHANGES)("%s keeps hard links", async (_, args, from, to, text) => {
  const cwd = makeFolder({ [from]: text });
  linkSync(join(cwd, from), join(cwd, "twin"));
  expect((await runCli(args, { cwd })).status).toBe(0);
  expect(listFiles(cwd)).toEqual([to, "twin"]);
  expect(readText(cwd, "twin")).toStartWith(ALERT);
  expect(statSync(join(cwd, to)).nlink).toBe(2);
});

test.skipIf(process.getuid?.() !== 0).each(CHANGES)("%s keeps the owner", async (_, args, from, to, text) => {
  const cwd = makeFolder({ [from]: text });
  chownSync(join(cwd, from), 1234, 4321);
  await runCli(args, { cwd });
  expect(readText(cwd, to)).toStartWith(ALERT);
  expect(statSync(join(cwd, to))).toMatchObject({ uid: 1234, gid: 4321 });
});

test.each(["ftruncateSync 1", "renameSync 2", "unlinkSync 1"])(
  "killed before %s, links are finished",
  async (at) => {
    const cwd = makeFolder({ "docs/a.mdx": "<Tip>\nA rather hot kiln.\n</Tip>\n" });
    linkSync(join(cwd, "docs/a.mdx"), join(cwd, "docs/b.mdx"));
    expect((await runWithFault(`${at} SIGKILL`, WRITE, cwd)).ending).toBe("SIGKILL");
    expect((await runCli(WRITE, { cwd })).status).toBe(0);
    expect(snapshot(cwd)).toEqual({ "docs/a.md": ALERT, "docs/b.md": ALERT });
    expect(statSync(join(cwd, "docs/a.md")).nlink).toBe(2);
  },
);

test("no page takes a name that differs from another only in letter case", async () => {
  const cwd = makeFolder({ "a.mdx": "A\n", "A.md": "Mine\n", "B.mdx": "B\n", "b.mq": "b\n" });
  const { stderr } = await runCli(["convert", "a.mdx", "B.mdx", "b.mq", ...WRITE.slice(2)], { cwd });
  expect(stderr.match(/\[convert-name-taken\]/g)).toHaveLength(2);
  expect(listFiles(cwd)).toEqual(["A.md", "B.md", "a.mdx", "b.mq"]);
});

describe("--out", () => {
  const SOURCES = { "docs/a.md": TIP, "docs/b.md": "B\n", "docs/p.png": "picture" };
  function copying(files) {
    const [cwd, env] = [makeFolder({ ...SOURCES, ...files }), { XDG_CACHE_HOME: makeFolder() }];
    const copy = (...more) => runCli([...WRITE.slice(0, -1), "--out", "new", ...more], { cwd, env });
    return { cwd, copy };
  }

  test("stops before any write, names the files in its way, and replaces them with --force", async () => {
    const { cwd, copy } = copying({ "new/a.md": "Mine\n", "new/p.png": "mine", "new/b.md": "B\n" });
    const before = snapshot(cwd);
    const { status, stderr } = await copy();
    expect([status, snapshot(cwd)]).toEqual([1, before]);
    expect(stderr).toMatch(/: new\/p\.png, new\/a\.md\.[\s\S]*--force/);
    expect((await copy("--force")).status).toBe(0);
    expect(readText(cwd, "new/a.md")).toStartWith(ALERT);
  });

  test("replaces its own files, until they are edited", async () => {
    const { cwd, copy } = copying({});
    await copy();
    writeFiles(cwd, { "docs/b.md": "Newer\n", "docs/p.png": "newer" });
    expect((await copy()).status).toBe(0);
    expect([readText(cwd, "new/b.md"), readText(cwd, "new/p.png")]).toEqual(["Newer\n", "newer"]);
    writeFiles(cwd, { "new/b.md": "Edited\n" });
    expect([(await copy()).status, readText(cwd, "new/b.md")]).toEqual([1, "Edited\n"]);
  });

  test("does not write into a source through a hard link", async () => {
    const { cwd, copy } = copying({ "new/other": "" });
    linkSync(join(cwd, "docs/a.md"), join(cwd, "new/a.md"));
    expect((await copy("--force")).status).toBe(0);
    expect(readText(cwd, "docs/a.md")).toBe(TIP);
  });
});
