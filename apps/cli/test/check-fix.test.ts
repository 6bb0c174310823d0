import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { allowSlowTests, listFiles, makeFolder, runCli } from "../../../test-support/index.ts";

allowSlowTests();

const UNTIDY = "# Café\n\n>[!note]\n>\n> Hot.\n\n[Gone](gone.md)\n";
const TIDY = "# Café\n\n> [!NOTE]\n> Hot.\n\n[Gone](gone.md)\n";

const filesOf = (text: string): Record<string, Buffer> => ({
  "crlf.md": Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "latin.md": Buffer.from(text, "latin1"),
  "wide.md": Buffer.from(`\uFEFF${text}`, "utf16le"),
  "with-error.md": Buffer.from(`${UNTIDY}\n::include{src="missing.md"}\n`),
});

test("--fix keeps encodings and line ends, leaves a page with errors, and reports what remains", async () => {
  const cwd = makeFolder(filesOf(UNTIDY));
  expect((await runCli(["check"], { cwd })).stdout).toContain("--fix can mend");

  const { stdout, stderr, status } = await runCli(["check", "--fix"], { cwd });
  const after = Object.fromEntries(listFiles(cwd).map((file) => [file, readFileSync(join(cwd, file))]));
  expect<Record<string, Buffer>>(after).toEqual(filesOf(TIDY));
  expect(stdout).toMatch(/^Checked 4 pages and fixed \d+ problems: 1 error, .+ left\.\n$/);
  expect(stderr).toContain("crlf.md:6:1: warning: The link to `gone.md`");
  expect(status).toBe(1);
});

test("--fix prints standard input, mended", async () => {
  const { stdout } = await runCli(["check", "-", "--fix"], { cwd: makeFolder(), stdin: UNTIDY });
  expect(stdout).toBe(TIDY);
});

test("--for reports what another tool would not show", async () => {
  const cwd = makeFolder({ "a.md": "# Kiln\n\n:::tip\nHot.\n:::\n" });
  expect((await runCli(["check", "--strict"], { cwd })).status).toBe(0);
  const { stderr, status } = await runCli(["check", "--for", "github", "--strict"], { cwd });
  expect(stderr).toStartWith("a.md:3:1: warning: ");
  expect(status).toBe(1);
});
