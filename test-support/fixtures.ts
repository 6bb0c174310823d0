import { describe, expect, test } from "bun:test";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createMarquetry, type Document, type Marquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { Glob } from "bun";
import { dumpTree } from "./tree-dump.ts";

/**
 * Makes a test of every case in a folder's `.txt` files. A case is:
 *
 *     %% auto, obsidian: What the case shows
 *     The page's text.
 *     %% tree
 *     paragraph "The page's text."
 *     %% diagnostics
 *     3:1 warning container-unclosed
 *
 * It must read the same in each dialect that it names. Without `%% diagnostics`, it must give none.
 * To fill in or refresh the expected parts, run the tests with `UPDATE_FIXTURES=1`, then read the diff.
 */
export function testFixtures(folder: string, marquetry: Marquetry = createMarquetry([preset()])): void {
  const files = [...new Glob("**/*.txt").scanSync(folder)].sort();
  if (files.length === 0) throw new Error(`There are no .txt fixtures in ${folder}.`);
  const read = (input: string, dialect?: string): string => outcomeOf(marquetry.parse(input, { dialect }));

  for (const file of files) {
    const path = join(folder, file);
    const cases = readCases(path);
    if (process.env.UPDATE_FIXTURES) {
      for (const fixture of cases) fixture.expected = read(fixture.input, fixture.dialects[0]);
      writeFileSync(
        path,
        cases.map(({ header, input, expected }) => `${header}\n${input}${expected}\n`).join("\n"),
      );
    }
    describe(file, () => {
      for (const { name, dialects, input, expected } of cases) {
        for (const dialect of dialects) {
          test(`${name} (${dialect})`, () => expect(read(input, dialect)).toBe(expected));
        }
      }
    });
  }
}

interface Fixture {
  header: string;
  name: string;
  dialects: string[];
  input: string;
  expected: string;
}

function readCases(path: string): Fixture[] {
  const chunks = readFileSync(path, "utf8").split(/^(?=%% [a-z, ]+: )/m);
  return chunks.map((chunk) => {
    const match = /^%% ([a-z, ]+): (.+)/.exec(chunk);
    if (!match) throw new Error(`${path} must start with a line such as "%% auto: What the case shows".`);
    const [header, dialects = "", name = ""] = match;
    const [input = "", expected = ""] = chunk.slice(header.length + 1).split(/^(?=%% tree$)/m);
    return { header, name, dialects: dialects.split(/, */), input, expected: expected.trimEnd() };
  });
}

function outcomeOf({ tree, diagnostics }: Document): string {
  const problems = diagnostics.map(({ line, column, severity, id }) => `${line}:${column} ${severity} ${id}`);
  const parts = ["%% tree", dumpTree(tree), ...(problems.length > 0 ? ["%% diagnostics", ...problems] : [])];
  return parts.join("\n").trimEnd();
}
