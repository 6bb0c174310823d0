import { describe, expect, spyOn, test } from "bun:test";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../../test-support/properties.ts";
import { crashes, lostWords, strayPositions, unsafeParts } from "./faults.ts";
import { DIALECTS, mq, pages } from "./pages.ts";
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
])("no word of %j is lost", (text) => {
  expect(lostWords(text, "auto")).toEqual([]);
});

test("a line separator in a prop is kept, and prints nothing", () => {
  const warn = spyOn(console, "warn");
  const { tree } = mq.parse('<Card href={"a\u2028b"} />');
  const printed = [...warn.mock.calls];
  warn.mockRestore();
  expect(printed).toEqual([]);
  expect(tree.children[0].props.href).toBe("a\u2028b");
});
