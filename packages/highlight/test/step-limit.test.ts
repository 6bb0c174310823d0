import { expect, test } from "bun:test";
import { Tokenizer } from "../src/tokenizer.ts";

test("a block that runs out of steps is left plain, and the next is coloured", () => {
  const tokenizer = new Tokenizer("javascript");
  const code = "const a = `x`; // c\n".repeat(20);
  expect(tokenizer.tokenize(code, 3)).toBeUndefined();
  expect(tokenizer.tokenize(code, Infinity)[0]).toEqual({ classes: ["keyword"], children: ["const"] });
});
