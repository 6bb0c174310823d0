import { expect, test } from "bun:test";
import { ProgramLiterals } from "../../../source-kit/src/programs/literals.ts";

test("plain values are read through constants, functions, types and comments", () => {
  const program = new ProgramLiterals(`
    const name: string = 'It\\'s'
    const more: Record<string, number[]> = { sizes: [1, -2] }
    export default defineConfig({
      title: name + " here", /* } */ pattern: /[}]/, run() { return 1 },
      mode: isLive ? "a" : "b",
      items: [...more.sizes, compute(1), ...guide()],
    } satisfies Config)
    function guide(): Item[] { return [{ text: "Go" }] }`);
  expect(program.exported()).toEqual({ title: "It's here", items: [1, -2, { text: "Go" }] });
  expect(program.leftOut).toBe(1);
});

test("a program that is cut short, or refers to itself, gives what it can", () => {
  expect(new ProgramLiterals("const a = b; const b = a; x = { key: a }").at("key")).toBeUndefined();
  expect(new ProgramLiterals("key = [1, { a: 2").at("key")).toEqual([1, { a: 2 }]);
});
