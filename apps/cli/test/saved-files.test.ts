import { expect, test } from "bun:test";
import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { CLI_ENTRY, runCli } from "../../../test-support/cli.ts";
import { makeFolder, readText } from "../../../test-support/folders.ts";
import { allowSlowTests } from "../../../test-support/time-limit.ts";
import { ProjectFile } from "../src/publish/project-file.ts";
import { clientFor } from "../src/publish/service.ts";

allowSlowTests();

const asPowerShellSaves = (text: string) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le");

const PAGE = "---\ntitle: Café\n---\n\n# Thé\n\n[step: Crème]\n\n- brûlée\n";
const SLOTS = [..."0123456789ABCDEF"].map((digit) => `base0${digit}: "#${digit.repeat(6)}"\n`).join("");

test.each(
  [
    ["render", "guide.md"],
    ["view", "guide.md", "--theme", "./theme.yaml"],
    ["convert", "guide.md", "--to", "json"],
  ].map((args) => [args[0], args]),
)("%s reads UTF-16 and CR as it reads clean files", async (_, args) => {
  const clean = await runCli(args, { cwd: makeFolder({ "guide.md": PAGE, "theme.yaml": SLOTS }) });
  const saved = {
    "guide.md": Buffer.from(`\uFEFF${PAGE}`, "utf16le"),
    "theme.yaml": SLOTS.replaceAll("\n", "\r"),
  };
  expect(clean.status).toBe(0);
  expect(await runCli(args, { cwd: makeFolder(saved) })).toEqual(clean);
});

test("a lone page finds a configuration whose name has capitals", async () => {
  const cwd = makeFolder({ "Marquetry.TOML": 'dialect = "commonmark"\n', "a.md": "~~a~~\n" });
  expect((await runCli(["render", "a.md"], { cwd })).stdout).toContain("~~a~~");
});

test("the project's id and the key may be saved by PowerShell", () => {
  const id = "01234567-89ab-cdef-0123-456789abcdef";
  const folder = makeFolder({
    ".projectpublic": asPowerShellSaves(`project_id=${id}\n`),
    key: asPowerShellSaves(`pp_${"1".repeat(64)}\n`),
  });
  expect(new ProjectFile(folder).readId()).toBe(id);
  expect(() => clientFor("http://127.0.0.1", { "key-file": join(folder, "key") })).not.toThrow();
});

// Root reads any file, unless it gives up that right.
const isRoot = process.getuid?.() === 0;
const WITHOUT_RIGHTS = isRoot ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
const canBeRefused =
  !isRoot || (Bun.which("setpriv") !== null && Bun.spawnSync([...WITHOUT_RIGHTS, "true"]).success);

test.skipIf(!canBeRefused)("unreadable files get a message, and the rest is built", async () => {
  const cwd = makeFolder({ "index.md": "# Home\n", "locked.md": "# No\n", "closed/a.md": "# No\n" });
  for (const name of ["locked.md", "closed"]) chmodSync(join(cwd, name), 0);
  const command = [process.execPath, CLI_ENTRY, "build", "--no-search", "--format", "json"];
  const { stdout } = Bun.spawnSync([...WITHOUT_RIGHTS, ...command], { cwd });
  chmodSync(join(cwd, "closed"), 0o700);
  expect(JSON.parse(stdout.toString())).toMatchObject([{ id: "file-skipped" }, { id: "file-unreadable" }]);
  expect(await Bun.file(join(cwd, "dist/index.html")).exists()).toBe(true);
});

test.skipIf(!canBeRefused).each(["render", "check"])(
  "%s says in words why a file cannot be read",
  (command) => {
    const cwd = makeFolder({ "locked.md": "# No\n" });
    chmodSync(join(cwd, "locked.md"), 0);
    const run = Bun.spawnSync([...WITHOUT_RIGHTS, process.execPath, CLI_ENTRY, command, "locked.md"], {
      cwd,
    });
    const said = `${run.stdout}${run.stderr}`;
    expect(said).toContain("cannot be read: permission is denied.");
    expect(said).not.toMatch(/EACCES|cannot be read.*cannot be read/);
    expect(run.success).toBe(false);
  },
);

test("check finds an unknown rule in a configuration whose name has capitals", async () => {
  const cwd = makeFolder({ "Marquetry.TOML": '[rules]\nlink-borken = "off"\n', "index.md": "A\n" });
  const { stdout } = await runCli(["check", "--format", "json"], { cwd });
  expect(JSON.parse(stdout)).toMatchObject([{ id: "config-unknown-rule", file: "Marquetry.TOML", line: 2 }]);
});

function runWithLocked(file: string, args: string[]) {
  const cwd = makeFolder({
    "docs/marquetry.toml": "",
    "docs/summary.md": "- [Home](index.md)\n",
    "docs/pages/index.md": "# Home\n\n::include[../part.txt]\n",
    "docs/part.txt": "Part\n",
    "docs/static/logo.png": "picture",
  });
  chmodSync(join(cwd, "docs", file), 0);
  const run = Bun.spawnSync([...WITHOUT_RIGHTS, process.execPath, CLI_ENTRY, ...args], { cwd });
  return { cwd, status: run.exitCode, stderr: run.stderr.toString() };
}

const CONVERT = ["convert", "docs", "--to", "github", "--out", "new"];

test.skipIf(!canBeRefused).each([
  ["static/logo.png", ["migrate", "docs", "new"]],
  ["static/logo.png", ["build", "docs", "--no-search", "--out", "new"]],
  ["static/logo.png", CONVERT],
  ["summary.md", CONVERT],
])("an unreadable %s is named, and %j does the rest", (file, args) => {
  const { cwd, status, stderr } = runWithLocked(file, args);
  expect(stderr).toMatch(new RegExp(`docs/${file}:1:1: error: .*cannot be read: permission is denied`));
  const home = args[0] === "build" ? "new/index.html" : "new/pages/index.md";
  expect([status, existsSync(join(cwd, home))]).toEqual([1, true]);
});

test.skipIf(!canBeRefused).each([[["build", "docs", "--no-search"]], [["render", "docs/pages/index.md"]]])(
  "%j says in words why an include cannot be read",
  (args) => {
    expect(runWithLocked("part.txt", args).stderr).toContain('"../part.txt": permission is denied');
  },
);

test("a link follows a renamed page whose accents are composed another way", async () => {
  const cwd = makeFolder({ "index.md": "[A](caf\u00E9.mdx)\n", "cafe\u0301.mdx": "A\n" });
  await runCli(["convert", ".", "--to", "github", "--write"], { cwd });
  expect(readText(cwd, "index.md")).toBe("[A](caf\u00E9.md)\n");
});

test.skipIf(!canBeRefused)("no page is renamed in place while the navigation cannot be read", () => {
  const { cwd, status } = runWithLocked("summary.md", ["convert", "docs", "--to", "marque", "--write"]);
  expect([status, existsSync(join(cwd, "docs/pages/index.md"))]).toEqual([1, true]);
});
