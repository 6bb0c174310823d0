import { expect, test } from "bun:test";
import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import * as fc from "fast-check";
import { allowLongRuns, propertyRuns } from "../../../test-support/properties.ts";
import { hashOf, stateOf } from "../src/page/state/link.ts";

allowLongRuns();

const STATE = { text: "# Oak\n\nA hard wood.\n", dialect: "auto", view: "tree", target: "mkdocs" };
const packed = (value) => `#v1:${deflateSync(JSON.stringify(value)).toString("base64url")}`;

test("any text comes back from its link, which needs no escaping", async () => {
  const property = fc.asyncProperty(fc.string({ unit: "binary" }), async (text) => {
    const hash = await hashOf({ ...STATE, text });
    expect(hash).toMatch(/^#v1:[\w-]+$/);
    expect(await stateOf(hash)).toEqual({ ...STATE, text });
  });
  await fc.assert(property, propertyRuns(100, 1));
});

test("a link is zlib's format in base64url, so links that were shared keep working", async () => {
  expect(await stateOf(packed(STATE))).toEqual(STATE);
});

test("a link that was cut or changed, or holds something else, is damaged", async () => {
  const hash = await hashOf(STATE);
  const changed = hash.slice(0, 30) + (hash[30] === "A" ? "B" : "A") + hash.slice(31);
  const others = ["#top", "#v1:", "#v1:%%", packed(null), packed({ ...STATE, view: "pdf" })];
  for (const bad of [hash.slice(0, -8), changed, ...others]) expect(await stateOf(bad)).toBe("damaged");
});

test("what is too large is neither written nor opened", async () => {
  for (const text of ["a".repeat(2_000_000), randomBytes(60_000).toString("base64")]) {
    expect(await hashOf({ ...STATE, text })).toBeUndefined();
    expect(await stateOf(packed({ ...STATE, text }))).toBe("too-large");
  }
});
