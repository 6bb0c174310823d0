import { expect, test } from "bun:test";
import { runCli } from "../../../test-support/index.ts";

async function renderSafely(input, dialect) {
  const result = await runCli(["render", "-", "--safe", "--strict", "--dialect", dialect], { stdin: input });
  return {
    ...result,
    notes: [...result.stderr.matchAll(/:(\d+):\d+: info: .*\[(.*)\]/g)].map(
      ([, line, id]) => `${line} ${id}`,
    ),
  };
}

test.each([
  [
    "auto",
    "<!--- secret -->\n\nShown <!--- secret -->\n\n<div>\n<!--- secret -->\n</div>\n\n[//]: # (secret)",
    [1, 3, 5, 9],
  ],
  ["docusaurus", "{/* secret */}\n\nShown {/* secret */}", [1, 3]],
  ["obsidian", "%%\nsecret\n%%\n\nShown %%secret%%", [1, 5]],
])("each private comment of %s gets one note, and its text is nowhere", async (dialect, page, lines) => {
  const { stdout, stderr, status, notes } = await renderSafely(page, dialect);
  expect(notes).toEqual(lines.map((line) => `${line} comment-dropped`));
  expect(stdout).toContain("Shown");
  expect(stdout + stderr).not.toContain("secret");
  expect(status).toBe(0);
});

test("an export and a pattern get a note, and a comment that shows as text gets none", async () => {
  const page = "export const a = 1;\n\n~~~js /a+/\naa\n~~~\n";
  expect((await renderSafely(page, "starlight")).notes).toEqual(["1 code-dropped", "3 pattern-ignored"]);
  expect(await renderSafely("<!-- open -->", "auto")).toMatchObject({
    stdout: "<p>&lt;!-- open --&gt;</p>\n",
    notes: [],
  });
});

test("without --safe, a private comment is left out with no note", async () => {
  expect(await runCli(["render", "-"], { stdin: "<!--- secret -->" })).toMatchObject({
    stdout: "",
    stderr: "",
  });
});
