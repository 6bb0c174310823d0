import { expect, test } from "bun:test";
import { REPOSITORY, readText } from "../../test-support/index.ts";
import { GENERATED, refreshed } from "../reference/pages.ts";

test.each([...GENERATED.keys()])("%s is up to date: if not, run `bun run reference`", (path) => {
  const text = readText(REPOSITORY, path);
  expect(text).toBe(refreshed(path, text));
});

test("a stale part is rewritten, and the text around it is kept", () => {
  const path = "docs/components.md";
  const current = `${refreshed(path, readText(REPOSITORY, path))}\nLast words.\n`;
  const stale = current.replace("### `callout`", "### `gone`");
  expect(stale).not.toBe(current);
  expect(refreshed(path, stale)).toBe(current);
});
