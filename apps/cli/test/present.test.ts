import { expect, test } from "bun:test";
import { corpusPath, describeWithCorpus, makeFolder, readText, runCli } from "../../../test-support/index.ts";

const slots = Array.from({ length: 16 }, (_, slot) => `  base0${slot.toString(16).toUpperCase()}`);
const palette = slots.map((slot, index) => `${slot}: "${index < 3 ? "000000" : "fedcba"}"`).join("\n");
const cwd = makeFolder({
  "talk.md": "# One\n---\nTwo",
  "empty.md": "---\ntheme: nord\n---\n\n---\n",
  mine: `system: base16\nname: Mine\nauthor: Ada\nvariant: dark\npalette:\n${palette}\n`,
});

test("--theme-file wins over --theme", async () => {
  const env = { FORCE_COLOR: "3", NO_COLOR: "" };
  const { stdout } = await runCli(["present", "talk.md", "-t", "nord", "--theme-file", "mine"], { cwd, env });
  expect(stdout).toContain("38;2;254;220;186");
});

test("a deck without slides is an error", async () => {
  const { status, stderr } = await runCli(["present", "empty.md"], { cwd });
  expect([status, stderr]).toEqual([1, expect.stringContaining("empty.md has no slides")]);
});

test("--html does not overwrite the deck", async () => {
  const { status } = await runCli(["present", "talk.md", "--html", "./talk.md"], { cwd });
  expect([status, readText(cwd, "talk.md")]).toEqual([2, "# One\n---\nTwo"]);
});

describeWithCorpus("Lantern's decks", () => {
  test.each(["learn-markdown.md", "learn-rust.md"])(
    "%s prints within the width, without notes",
    async (name) => {
      const { status, stdout, stderr } = await runCli(["present", corpusPath("lantern/examples", name)]);
      expect([status, stderr]).toEqual([0, ""]);
      expect(stdout.split("\n").filter((line) => Bun.stringWidth(line) > 80)).toEqual([]);
      expect(stdout).not.toContain("Press Shift+N");
    },
  );
});
