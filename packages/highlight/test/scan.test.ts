import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { loadEngine } from "../src/engine.ts";
import grammars from "../src/grammars.cts";
import { rulesOf } from "../src/rules.ts";
import { scan } from "../src/scan.ts";

allowLongRuns();

const PARTS = [
  ...`" ' \` \\ # // /* */ <!-- --> < > </ { } \${ ( ) [ ] : = => ; , . - * $ @ 12 a Name fn let if`.split(
    " ",
  ),
  ...[
    " ",
    "  ",
    "\n",
    "\n\n",
    "key: ",
    '"text"',
    "<b id=1>",
    "/a+/g",
    "é",
    "\u00a0",
    "\u2003",
    "\u3000",
    "名",
  ],
];
const anyCode = fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 40, size: "max" });

function ours(code, grammar) {
  const tokens = [];
  for (let piece = scan(code, rulesOf(grammar), { steps: Infinity }); piece; piece = piece.next) {
    const { rule, text } = piece;
    tokens.push(rule ? [rule.type, rule.alias, rule.inside ? ours(text, rule.inside) : text] : text);
  }
  return tokens;
}

function prisms(stream) {
  if (typeof stream === "string") return stream;
  return stream.map((token) => (token.type ? [token.type, token.alias, prisms(token.content)] : token));
}

const hasEmptyToken = (stream) =>
  Array.isArray(stream) && stream.some((token) => token.length === 0 || hasEmptyToken(token.content));

test.each(["bash", "css", "javascript", "json", "markdown", "markup", "python", "rust", "toml", "yaml"])(
  "%s is cut as Prism's own loop cuts it",
  (name) => {
    const engine = loadEngine();
    engine.register(grammars.loaders.get(name)().default);
    const grammar = engine.languages[name];
    const property = fc.property(anyCode, (parts) => {
      const code = parts.join("");
      const tokens = ours(code, grammar);
      const expected = engine.tokenize(code, grammar);
      fc.pre(!hasEmptyToken(expected));
      expect(tokens).toEqual(prisms(expected));
    });
    fc.assert(property, propertyRuns(300, 1));
  },
);

test("a match of nothing makes no token", () => {
  expect(ours("ab", { nothing: /x*/, letter: /b/ })).toEqual(["a", ["letter", undefined, "b"]]);
});

test("a rule that takes in an earlier token leaves the rest of it to the earlier rules", () => {
  const grammar = { comment: /#.*/, string: { pattern: /"[^"]*"/, greedy: true } };
  expect(ours('"#" a # b', grammar)).toEqual([
    ["string", undefined, '"#"'],
    " a ",
    ["comment", undefined, "# b"],
  ]);
});

test("a name in JavaScript goes on over the same characters as in Prism's own pattern", () => {
  const written = /a(?:(?!\s)[$\w\xA0-\uFFFF])*/;
  const [{ pattern }] = rulesOf({ name: written });
  const texts = Array.from({ length: 0x10000 }, (_, code) => `a${String.fromCharCode(code)}`);
  expect(pattern.source).not.toBe(written.source);
  expect(texts.filter((text) => pattern.exec(text)[0] !== written.exec(text)[0])).toEqual([]);
});
