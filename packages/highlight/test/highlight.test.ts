import { expect, test } from "bun:test";
import { join } from "node:path";
import type { Highlighter, HighlightToken } from "@marquetry/core";
import { allowSlowTests, makeFolder } from "../../../test-support/index.ts";
import { installedGrammars } from "../scripts/list-grammars.ts";
import grammars from "../src/grammars.cts";
import { prism } from "../src/index.ts";

allowSlowTests();

const SAMPLE =
  '<style>a { color: red }</style>\n<?php echo "x"; ?>\n/** @param {T} a */ let b = css`c: d`; # e';

const fresh = (): Highlighter => prism().highlighter as Highlighter;

function textOf(tokens: HighlightToken[]): string {
  return tokens.map((token) => (typeof token === "string" ? token : textOf(token.children))).join("");
}

function classesOf(tokens: HighlightToken[] = []): string[] {
  return tokens.flatMap((token) =>
    typeof token === "string" ? [] : [...token.classes, ...classesOf(token.children)],
  );
}

test("code becomes a tree of tokens", () => {
  expect(fresh().highlight("let a", "js")).toEqual([{ classes: ["keyword"], children: ["let"] }, " a"]);
});

test.each([
  ["sh", "echo hi", "builtin"],
  ["console", "$ ls\nout", "output"],
  ["YML", "a: 1", "key"],
  ["mq", "# Title", "title"],
  ["jsonc", "// why\n{}", "comment"],
  ["vue", "<script>const a = 1</script>", "keyword"],
  ["tsx", "let a: string = <b />", "tag"],
  ["php", "<p><?php echo 1; ?></p>", "keyword"],
  ["rust,ignore", "fn main() {}", "keyword"],
])("%s is coloured", (language, code, expected) => {
  expect(classesOf(fresh().highlight(code, language))).toContain(expected);
});

test.each(["", "text", "no-such-language", "constructor", "extend"])("%p is left plain", (language) => {
  expect(fresh().highlight("a", language)).toBeUndefined();
});

test("very long lines and blocks are left plain", () => {
  expect(fresh().highlight("a=1;".repeat(1_000), "js")).toBeUndefined();
  expect(fresh().highlight("a=1;\n".repeat(20_000), "js")).toBeUndefined();
  expect(fresh().highlight("a=1;\n".repeat(1_000), "js")).toBeDefined();
});

test.each([
  ["js", "overlapping quotes", '`"'.repeat(900)],
  ["bash", "overlapping quotes", '`"'.repeat(900)],
  ["java", "overlapping quotes", `%"'`.repeat(600)],
  ["tsx", "one long name", "a".repeat(1_900)],
  ["csharp", "a dotted name", "a.".repeat(900)],
  ["markdown", "blank lines", "\n".repeat(5_000)],
  ["scss", "a selector without end", "a b\n".repeat(2_000)],
])("%s with %s is left plain, and the next block is coloured", (language, _name, code) => {
  const highlighter = fresh();
  expect(highlighter.highlight(code, language)).toBeUndefined();
  const ordinary = 'a { b: "c"; }\n';
  expect(textOf(highlighter.highlight(ordinary.repeat(200), language))).toBe(ordinary.repeat(200));
});

test("every grammar keeps the text, and gives the same tokens whatever was loaded before it", () => {
  const names = [...grammars.loaders.keys()];
  const forwards = fresh();
  const expected = new Map(names.map((name) => [name, forwards.highlight(SAMPLE, name)]));
  const backwards = fresh();
  for (const name of names.toReversed()) {
    const tokens = backwards.highlight(SAMPLE, name);
    expect([name, tokens]).toEqual([name, expected.get(name)]);
    expect([name, textOf(tokens ?? [SAMPLE])]).toEqual([name, SAMPLE]);
  }
});

test("no global is left behind", () => {
  fresh().highlight("SELECT 1", "sql");
  expect("Prism" in globalThis).toBe(false);
});

test("the list of grammars is that of the installed refractor: if not, run `bun run grammars`", async () => {
  const installed = await installedGrammars();
  const aliases = installed.flatMap(({ displayName, aliases = [] }) =>
    aliases.map((alias) => [alias, displayName] as const),
  );
  expect([...grammars.loaders.keys()]).toEqual(installed.map(({ displayName }) => displayName));
  expect(grammars.aliases).toEqual(new Map(aliases));
});

test("a browser bundle works in a worker, and leaves the worker's messages alone", async () => {
  const folder = makeFolder({
    "entry.js": `import { prism } from ${JSON.stringify(join(import.meta.dir, "../src/index.ts"))};
      onmessage = ({ data }) => postMessage(prism().highlighter.highlight(data, "js"));`,
  });
  await Bun.build({
    entrypoints: [join(folder, "entry.js")],
    outdir: join(folder, "out"),
    target: "browser",
  });
  const worker = new Worker(join(folder, "out/entry.js"));
  try {
    for (const word of ["let", "const"]) {
      const answer = await new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
        worker.postMessage(word);
      });
      expect(answer).toEqual([{ classes: ["keyword"], children: [word] }]);
    }
  } finally {
    worker.terminate();
  }
});
