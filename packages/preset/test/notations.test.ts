import { describe, expect, test } from "bun:test";
import { createMarquetry, meaningOf, type Root } from "@marquetry/core";
import { dumpTree } from "../../../test-support/tree-dump.ts";
import { preset } from "../src/index.ts";

const marquetry = createMarquetry([preset()]);

function read(text: string, dialect = "auto"): Root {
  const { tree, diagnostics } = marquetry.parse(text, { dialect });
  expect(diagnostics).toEqual([]);
  return meaningOf(tree);
}

const prefixed = (prefix: string, text: string): string => text.replace(/^/gm, prefix);

/** The same titled tip around a body, in each notation. */
const TIPS: Record<string, (body: string) => string> = {
  alert: (body) => `> [!TIP] Hi\n${prefixed("> ", body)}`,
  directive: (body) => `:::tip Hi\n${body}\n:::`,
  "generic directive": (body) => `:::callout[Hi]{kind=tip}\n${body}\n:::`,
  jsx: (body) => `<Tip title="Hi">\n${body}\n</Tip>`,
  "indented jsx": (body) => `<Tip title="Hi">\n${prefixed("    ", body)}\n</Tip>`,
  shortcode: (body) => `[= tip title="Hi" =]\n${body}\n[= /tip =]`,
  marque: (body) => `@tip "Hi"\n${body}\n@end tip`,
};
const BODY = "One *bag*.\n\n```text\n:::\n</Tip>\n@end tip\n  ::\n```";
const BODY_TREE = 'paragraph "One " emphasis("bag") "."\ncode{lang=text} ":::\\n</Tip>\\n@end tip\\n  ::"';
const tipTree = (body: string): string => `@callout{kind=tip}\n  title "Hi"\n${prefixed("  ", body)}`;

describe.each(Object.entries(TIPS))("a tip as %s", (_, outer) => {
  test.each(Object.entries(TIPS))("holds one as %s", (_, inner) => {
    const tree = read(outer(`${inner(BODY)}\n\nAfter.`));
    expect(dumpTree(tree)).toBe(tipTree(`${tipTree(BODY_TREE)}\nparagraph "After."`));
  });

  test("stands in a list in a quote", () => {
    const list = `1. Pack\n\n${prefixed("   ", outer(BODY))}\n2. Leave`;
    const items = `listItem\n  paragraph "Pack"\n${prefixed("  ", tipTree(BODY_TREE))}\nlistItem\n  paragraph "Leave"`;
    expect(dumpTree(read(prefixed("> ", list)))).toBe(
      `blockquote\n  list{ordered=true start=1}\n${prefixed("    ", items)}`,
    );
  });
});

test.each(Object.entries(TIPS))("a guide's callout holds a tip as %s, and stands in one", (_, tip) => {
  const warning = (body: string): string => `[callout:warning]\n${body}\n[/callout]`;
  const warningTree = (body: string): string => `@callout{kind=warning}\n${prefixed("  ", body)}`;
  expect(dumpTree(read(warning(tip(BODY))))).toBe(warningTree(tipTree(BODY_TREE)));
  expect(dumpTree(read(tip(warning(BODY))))).toBe(tipTree(warningTree(BODY_TREE)));
});

/** Each spelling, with the dialect that it belongs to. */
const SPELLINGS: Record<string, [dialect: string, text: string][]> = {
  warning: [
    ["github", "> [!WARNING]\n> a"],
    ["lantern", "::: attention\na\n:::"],
    ["sourcey", "<Warning>a</Warning>"],
    ["juicer", "[= warning =]\na\n[= /warning =]"],
    ["marque", "@callout .warn\na\n@end callout"],
  ],
  tabs: [
    ["sourcey", ':::tabs\n::tab{title="A"}\n```sh\na\n```\n::\n:::'],
    ["sourcey", ':::code-group\n```sh title="A"\na\n```\n:::'],
    ["sourcey", '<Tabs>\n<Tab title="A">\n```sh\na\n```\n</Tab>\n</Tabs>'],
    ["marquetry", "::::tabs\n:::tab[A]\n```sh\na\n```\n:::\n::::"],
    ["juicer", '[= tabs =]\n[= tab "A" =]\n```sh\na\n```\n[= /tab =]\n[= /tabs =]'],
    ["marque", "@tab A\n```sh\na\n```\n@end tab"],
  ],
  steps: [
    ["sourcey", ":::steps\n1. A\n   a\n:::"],
    ["sourcey", '<Steps><Step title="A">a</Step></Steps>'],
    ["juicer", "[= steps =]\n## A\na\n[= /steps =]"],
    ["marquetry", ":::steps\n## A\na\n:::"],
  ],
  folds: [
    ["sourcey", ':::accordion{title="A"}\na\n:::'],
    ["sourcey", '<AccordionGroup><Accordion title="A">a</Accordion></AccordionGroup>'],
    ["juicer", '[= collapse "A" =]\na\n[= /collapse =]'],
    ["marque", "@dropdown A\na\n@end dropdown"],
  ],
};

test.each(Object.entries(SPELLINGS))(
  "%s: one tree, in each spelling's dialect and in auto",
  (_, spellings) => {
    const [first, ...others] = spellings.flatMap(([dialect, text]) => [read(text, dialect), read(text)]);
    expect(first?.children.map(({ type }) => type)).toEqual(["component"]);
    for (const tree of others) expect<unknown>(tree).toEqual(first);
  },
);

test.each([
  ":::note\nkept",
  "kept\n\n:::",
  ":::nope\nkept\n:::",
  ":::grid{cols=x}\nkept\n:::",
  "<Tab>kept</Tab>",
  "<Note title={a}>kept</Note>",
  '<Note title="a>\nkept',
])("the mistake in %j has a hint, and its text shows", (text) => {
  const page = marquetry.parse(text);
  expect(page.diagnostics.map(({ severity, hint }) => [severity, Boolean(hint)])).toEqual([
    ["warning", true],
  ]);
  expect(marquetry.render(page, "html").output).toContain("kept");
});
