import { afterAll, beforeAll, expect, test } from "bun:test";
import { appendFileSync, cpSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type GuideHost, startGuideHost } from "../../../test-support/guide-host.ts";
import { allowSlowTests, makeFolder, readText } from "../../../test-support/index.ts";
import { parseRecord, writeRecord } from "../src/publish/project-record.ts";
import { addressOf } from "../src/publish/result.ts";
import { cliFor, GUIDE, ID, mockService } from "./support/publishing.ts";

allowSlowTests();

let host: GuideHost;
let key: string;
beforeAll(async () => {
  host = await startGuideHost();
  key = await host.createKey();
});
afterAll(() => host.stop());

const titled = (title) => GUIDE.replace("Free some space", title);
const idIn = (stdout) => /id: +(\S+)/.exec(stdout)?.[1];
const refusal = (words) => ({ status: 1, stdout: "", stderr: expect.stringContaining(words) });

async function published(files, argument) {
  const cwd = makeFolder(files);
  const cli = cliFor(cwd, host.origin, key);
  const id = idIn((await cli("publish", argument)).stdout);
  return {
    cwd,
    cli,
    id,
    copy: (from, to) => cpSync(join(cwd, from), join(cwd, to), { recursive: true }),
    move: (from, to) => renameSync(join(cwd, from), join(cwd, to)),
    write: (path, text) => writeFileSync(join(cwd, path), text),
    onServer: async () => (await host.run("review", id)).stdout,
  };
}

test("a second page neither replaces nor archives the first one's project", async () => {
  const { cli, id, onServer } = await published(
    { "alpha.md": titled("Alpha"), "beta.md": titled("Beta") },
    "alpha.md",
  );
  const words = 'belongs to "Alpha" (alpha.md), not to beta.md';
  expect(await cli("publish", "beta.md")).toEqual(refusal(words));
  expect(await cli("unpublish", "beta.md", "--yes")).toEqual(refusal(words));
  expect((await cli("publish", "beta.md", "--dry-run")).stderr).toStartWith("Would refuse");
  expect(await onServer()).toBe(titled("Alpha"));

  const named = `project ${id}, "Alpha" (alpha.md), at`;
  expect((await cli("publish", "alpha.md", "--dry-run")).stderr).toStartWith(`Would update ${named}`);
  expect((await cli("unpublish", "--yes")).stdout).toStartWith(`Archived ${named}`);
});

test.each([
  ["outside a repository", {}],
  ["in a repository", { ".git/HEAD": "" }],
])("a copied folder is refused, and a moved one is not, %s", async (_, files) => {
  const { cli, id, copy, move, write, onServer } = await published({ ...files, "a/guide.md": GUIDE }, "a");
  copy("a", "b");
  write("b/guide.md", `${GUIDE}More.\n`);
  expect(await cli("publish", "b")).toEqual(refusal("looks like a copy"));
  expect(await cli("unpublish", "b", "--yes")).toEqual(refusal("looks like a copy"));
  expect(await onServer()).toBe(GUIDE);

  move("a", "c");
  write("c/guide.md", titled("New"));
  expect((await cli("publish", "c")).stdout).toContain('was:    "Free some space"');
  expect(idIn((await cli("publish", "b", "--relink")).stdout)).toBe(id);
  expect(idIn((await cli("publish", "b")).stdout)).toBe(id);
});

test("a clone updates the project, and a repository made from it for another guide does not", async () => {
  const { cwd, cli, id, copy, write } = await published(
    { "kiln/.git/HEAD": "", "kiln/guide.md": GUIDE },
    "kiln",
  );
  copy("kiln", "build");
  expect(idIn((await cli("publish", "build")).stdout)).toBe(id);
  expect(readText(cwd, "build/.projectpublic")).toBe(readText(cwd, "kiln/.projectpublic"));
  write("build/guide.md", titled("Another"));
  expect(await cli("publish", "build")).toEqual(refusal("looks like a copy"));

  copy("kiln", "colleague/kiln");
  write("colleague/kiln/guide.md", titled("Reworded"));
  expect(idIn((await cli("publish", "colleague/kiln")).stdout)).toBe(id);
});

test("a renamed guide keeps its project, and a deleted one can be archived", async () => {
  const { cwd, cli, id, move } = await published({ "old.md": GUIDE }, "old.md");
  move("old.md", "new.md");
  expect(idIn((await cli("publish", "new.md")).stdout)).toBe(id);
  rmSync(join(cwd, "new.md"));
  expect((await cli("unpublish", "--yes")).stdout).toContain("(new.md)");
});

test("nothing goes to another server than the project's", async () => {
  using other = mockService(() => new Response());
  const { cli } = await published({ "guide.md": GUIDE }, ".");
  for (const args of [["publish"], ["unpublish", "--yes"]]) {
    expect(await cli(...args, "--origin", other.origin)).toEqual(refusal(`at ${host.origin}, not at`));
  }
  expect(other.requests).toEqual([]);
});

test("a file of one line updates its project, and is then tied to that guide", async () => {
  const { cwd, cli, id, write } = await published({ "a.md": GUIDE, "b.md": titled("B") }, "a.md");
  write(".projectpublic", `project_id=${id}\n`);
  expect(idIn((await cli("publish", "a.md")).stdout)).toBe(id);
  expect(await cli("publish", "b.md")).toEqual(refusal("not to b.md"));

  appendFileSync(join(cwd, ".projectpublic"), "# Ask the docs team.\n");
  write("a.md", titled("A"));
  await cli("publish", "a.md");
  expect(readText(cwd, ".projectpublic")).toMatch(
    /^project_id=\S+\n[\s\S]*"A"[\s\S]*# Ask the docs team.\n$/,
  );
});

test("any title stays in its comment", () => {
  const record = { id: ID, tie: { title: 'a "b"\n\u2028project_id=c' }, comments: [] };
  expect(parseRecord(writeRecord(record))).toEqual(record);
  expect(writeRecord(record).match(/project_id=/g)).toHaveLength(1);
});

test("no address is made up for the service", () => {
  expect(addressOf("a", "https://projectpublic.online")).toBeUndefined();
  expect(addressOf("a", "https://guides.example.com")).toBe("https://guides.example.com/guides/a");
});
