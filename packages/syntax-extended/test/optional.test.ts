import { expect, test } from "bun:test";
import { createMarquetry, GFM } from "@marquetry/core";
import { dumpTree } from "../../../test-support/tree-dump.ts";
import { extended } from "../src/index.ts";

const marquetry = createMarquetry([extended()]);
const syntaxes = { definitions: {}, marks: { mark: true, insert: true, sup: true, sub: true } };
const dialect = { name: "notes", description: "Definitions and marks", markdown: GFM, syntaxes };
const read = (text: string): string => dumpTree(marquetry.parse(text, { dialect }).tree);

test("terms take their meanings, and neighbours form one list", () => {
  expect(read("Leaf\n: A sheet.\n: Thin.\n\nCaul\n\n:   A board.").split("\n")).toEqual([
    "@definitions",
    "  @definition-item",
    '    title "Leaf"',
    '    paragraph "A sheet."',
    '    paragraph "Thin."',
    "  @definition-item",
    '    title "Caul"',
    '    paragraph "A board."',
  ]);
});

test("marks pair up as emphasis does", () => {
  expect(read("==a== ^^b^^ x^2^ H~2~O ~~c~~ a == b")).toBe(
    'paragraph @mark("a") " " @insert("b") " x" @sup("2") " H" @sub("2") "O " delete("c") " a == b"',
  );
});

test("auto reads neither", () => {
  expect(dumpTree(marquetry.parse("==a== x^2^\n: b").tree)).toBe('paragraph "==a== x^2^\\n: b"');
});
