import { expect, test } from "bun:test";
import { join } from "node:path";
import { makeFolder, readText, runCli } from "../test-support/index.ts";

const TALK = "examples/deck/talk.md";

test("piped, the example deck is every slide in full, plain and without notes", async () => {
  const { status, stdout, stderr } = await runCli(["present", TALK, "--strict", "--width", "60"]);
  expect([status, stderr]).toEqual([0, ""]);
  const slides = stdout.split("═".repeat(60));
  expect(slides).toHaveLength(6);
  expect(slides[1]).toContain("Save the file");
  expect(slides[3]).toContain("writes one file");
  expect(slides[5]).not.toContain("writes one file");
  expect(stdout).not.toContain("Only the speaker");
  expect(stdout).not.toContain("\x1b");
});

test("--html writes the example deck as a page", async () => {
  const page = join(makeFolder(), "new/talk.html");
  const { status, stdout } = await runCli(["present", TALK, "--html", page, "--strict"]);
  expect([status, stdout]).toEqual([0, ""]);
  expect(readText(page).match(/<section class="mq-slide"/g)).toHaveLength(6);
});
