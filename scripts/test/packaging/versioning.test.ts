import { expect, test } from "bun:test";
import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import {
  allowSlowTests,
  listFiles,
  makeFolder,
  REPOSITORY,
  readText,
  writeFiles,
} from "../../../test-support/index.ts";
import { run } from "../../packaging/run.ts";
import { snapshot } from "../../packaging/snapshot.ts";
import { readWorkspaces, unmetSiblings } from "../../packaging/workspaces.ts";

allowSlowTests();

async function cloneWithTools() {
  const clone = makeFolder();
  await snapshot(clone);
  symlinkSync(join(REPOSITORY, "node_modules"), join(clone, "node_modules"));
  return clone;
}

const version = (clone) => run([process.execPath, "run", "changeset", "version"], clone);
const versionsIn = (clone) =>
  readWorkspaces(clone).map(({ manifest }) => `${manifest.name}@${manifest.version}`);

test("a changeset gives one package a new version and a changelog, and the others keep theirs", async () => {
  const clone = await cloneWithTools();
  for (const file of listFiles(clone, ".changeset/*.md")) rmSync(join(clone, file));
  writeFiles(clone, {
    ".changeset/one.md": '---\n"@marquetry/syntax-alerts": patch\n---\n\nRead more alerts.\n',
  });
  const before = versionsIn(clone);
  await version(clone);

  const changed = versionsIn(clone).filter((one) => !before.includes(one));
  expect(changed).toEqual([expect.stringMatching(/^@marquetry\/syntax-alerts@/)]);
  expect(readText(clone, "packages/syntax-alerts/CHANGELOG.md")).toContain("Read more alerts.");
  expect(unmetSiblings(readWorkspaces(clone))).toEqual([]);
});

test("after the waiting changesets and a breaking change to core, every range is still met", async () => {
  const clone = await cloneWithTools();
  writeFiles(clone, { ".changeset/one.md": '---\n"@marquetry/core": major\n---\n\nChange the tree.\n' });
  await version(clone);
  expect(readText(clone, "packages/core/CHANGELOG.md")).toContain("Change the tree.");
  expect(unmetSiblings(readWorkspaces(clone))).toEqual([]);
});
