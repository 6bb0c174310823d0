import { describe, expect, spyOn, test } from "bun:test";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../../test-support/properties.ts";
import { crashes, strayPositions, unsafeParts } from "./faults.ts";
import { lostWords, unaccounted } from "./lost-words.ts";
import { DIALECTS, mq, pages, read } from "./pages.ts";
import { unsafePartsOf } from "./unsafe-html.ts";

allowLongRuns();

describe.each(DIALECTS)("any page in %s", (dialect) => {
  test.each([
    ["is read and drawn without an exception", crashes],
    ["has its positions inside the source", strayPositions],
    ["loses no word without a diagnostic", lostWords],
    ["has no script, event handler or unsafe address in safe mode", unsafeParts],
  ])("%s", async (_name, faultsOf) => {
    const property = fc.property(pages, (text) => {
      expect(faultsOf(text, dialect)).toEqual([]);
    });
    await fc.assert(property, propertyRuns(dialect === "auto" ? 300 : 40, DIALECTS.indexOf(dialect) + 1));
  });
});

test.each([
  "<template><script></script></template>",
  "<svg/onload=a>",
  '<a href=" java&#10;script:a">',
  '<svg><a xlink:href="data:a">',
  '<p style="background:url(a)">',
])("the judge of safe output objects to %s", (html) => {
  expect(unsafePartsOf(html)).toHaveLength(1);
});

test.each([
  ':::card[A]{title="zq0x"}\n:::',
  '<Link to="/a" title="zq0x">a</Link>',
  '<Link title="zq0x">a</Link>',
  '<Kbd><Tooltip tip="zq0x">a</Tooltip></Kbd>',
  '@card "zq0x"\na\n@end card',
  "@odd zq0x\na\n@end odd",
  "a[^n]\n\n[^n]: zq0x\n\n[^n]: zq1x",
  '*a*{title="zq0x"} `b`{title="zq1x"}\n\n> c\n{title="zq2x"}\n\n- {title="zq3x"}',
  '```js title="zq0x" [zq1x]\n```',
  '# <Field type="zq0x" default="zq1x" />',
])("no word of %j is lost", (text) => {
  expect(lostWords(text, "auto")).toEqual([]);
});

test("nor is the title of an embedded note", () => {
  expect(lostWords("![[part|zq0x]]", "obsidian")).toEqual([]);
});

test("the judge of lost words is not content with a prop, or a diagnostic about something else", () => {
  const document = read(":::card{odd=zq0x}\nzq1x\n:::", "auto");
  const [card] = document.tree.children;
  Object.assign(card, { children: [], props: { ...card.props, kept: "zq1x" } });
  expect(unaccounted(["zq0x", "zq1x"], document)).toEqual(["zq1x"]);
});

test("a line separator in a prop is kept, and prints nothing", () => {
  const warn = spyOn(console, "warn");
  const { tree } = mq.parse('<Card href={"a\u2028b"} />');
  const printed = [...warn.mock.calls];
  warn.mockRestore();
  expect(printed).toEqual([]);
  expect(tree.children[0].props.href).toBe("a\u2028b");
});
