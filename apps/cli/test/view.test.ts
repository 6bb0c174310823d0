import { expect, test } from "bun:test";
import { CLI_ENTRY } from "../../../test-support/index.ts";

function shell(command, page, env = {}) {
  const { stdout, stderr, exitCode } = Bun.spawnSync(["bash", "-o", "pipefail", "-c", command], {
    stdin: Buffer.from(page),
    env: { ...process.env, NO_COLOR: "", FORCE_COLOR: "", BUN: process.execPath, MAIN: CLI_ENTRY, ...env },
  });
  return { stdout: stdout.toString(), stderr: stderr.toString(), exitCode };
}

const VIEW = '"$BUN" "$MAIN" view -';

test("piped output is plain, unless colour is forced", () => {
  expect(shell(VIEW, "**Oak**").stdout).toBe("Oak\n");
  expect(shell(VIEW, "**Oak**", { FORCE_COLOR: "1" }).stdout).toBe("\x1b[1mOak\x1b[0m\n");
});

test("a closed pipe ends it quietly", () => {
  const page = "A line of some length.\n\n".repeat(8000);
  expect(shell(`${VIEW} | head -1`, page)).toEqual({
    stdout: "A line of some length.\n",
    stderr: "",
    exitCode: 0,
  });
});

test("a width that is no number is wrong usage", () => {
  const { stderr, exitCode } = shell(`${VIEW} --width wide`, "");
  expect(stderr).toContain("from 10 to 1000");
  expect(exitCode).toBe(2);
});

test("a page's own theme is not used, and a note says how to get it", () => {
  const page = (theme) => `---\ntheme: ${theme}\n---\nOak`;
  const noted = shell(`${VIEW} --strict`, page("nord"));
  expect(noted).toMatchObject({ stdout: "Oak\n", exitCode: 0 });
  expect(noted.stderr).toMatch(/^<stdin>:2:1: [\s\S]*`--theme nord`/);
  expect(shell(VIEW, page("gouda")).stderr).toContain("not a terminal theme");
  expect(shell(`${VIEW} --theme nord`, page("gouda")).stderr).toBe("");
});
