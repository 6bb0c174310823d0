import { expect, test } from "bun:test";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { loadModel } from "@marquetry/engine";
import { siteHost } from "@marquetry/site";
import { openFolder } from "@marquetry/source-kit";
import { writeFiles } from "../../../test-support/folders.ts";
import { temporaryFolders } from "../../../test-support/site-fixture.ts";

const folderWith = temporaryFolders();
const SITE = { "site/marquetry.toml": "last_updated = true\n", "site/pages/index.md": "# Home\n" };

function git(cwd, args, date) {
  const env = { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
    cwd,
    env,
    stdio: "pipe",
  });
}

function commit(dir, files, date) {
  writeFiles(dir, files);
  git(dir, ["add", "."]);
  git(dir, ["commit", "-m", "Change"], date);
}

function repository() {
  const dir = folderWith();
  git(dir, ["init"]);
  commit(dir, { ...SITE, "site/pages/café [1].md": "# One\n" }, "2024-01-02T10:00:00Z");
  commit(dir, { "site/pages/café [1].md": "# Two\n" }, "2025-03-04T10:00:00Z");
  commit(dir, { "other.txt": "No page" }, "2026-05-06T10:00:00Z");
  return dir;
}

async function datesIn(dir) {
  const { site, diagnostics } = await loadModel(openFolder(join(dir, "site")), siteHost, {});
  const dates = Object.fromEntries(site.pages.map(({ file, updated }) => [file, updated?.slice(0, 10)]));
  return { dates, diagnostics };
}

test("each page has the date of its own last commit, and a new page has none", async () => {
  const dir = repository();
  writeFiles(dir, { "site/pages/new.md": "# New\n" });
  expect(await datesIn(dir)).toEqual({
    dates: { "pages/index.md": "2024-01-02", "pages/café [1].md": "2025-03-04", "pages/new.md": undefined },
    diagnostics: [],
  });
});

test("a shallow clone gives no dates, and one note that says how to get them", async () => {
  const clone = folderWith();
  git(clone, ["clone", "--depth=1", `file://${repository()}`, "."]);
  const { dates, diagnostics } = await datesIn(clone);
  expect(Object.values(dates)).toEqual([undefined, undefined]);
  expect(diagnostics).toMatchObject([{ severity: "info", hint: expect.stringContaining("--unshallow") }]);
});

test("a folder outside Git gets one note", async () => {
  const { diagnostics } = await datesIn(folderWith(SITE));
  expect(diagnostics).toMatchObject([{ id: "dates-unknown", severity: "info" }]);
});
