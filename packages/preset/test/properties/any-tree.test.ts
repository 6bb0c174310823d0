import { describe, expect, test } from "bun:test";
import { meaningOf } from "@marquetry/core";
import * as fc from "fast-check";
import { parse } from "parse5";
import { allowLongRuns, propertyRuns } from "../../../../test-support/properties.ts";
import { crashes, unsafeParts } from "./faults.ts";
import { unaccounted } from "./lost-words.ts";
import { DIALECTS, mq, read, WORD } from "./pages.ts";
import { damagedTrees, printedTrees } from "./stored-trees.ts";

allowLongRuns();

const isRefusal = ({ id }) => id === "json-invalid";
const stored = (...children) => JSON.stringify({ version: 1, tree: { type: "root", children } });
const words = (value) => ({ type: "text", value });

function nodesIn(node) {
  return [node, ...(Array.isArray(node.children) ? node.children.flatMap(nodesIn) : [])];
}

/** The words of the stored text nodes that go missing. A tree that is refused as a whole has its diagnostic. */
function lostWords(json) {
  const document = read(json, "json");
  if (document.diagnostics.some(isRefusal)) return [];
  const texts = nodesIn(JSON.parse(json).tree).filter(({ type }) => type === "text");
  return unaccounted(
    texts.flatMap(({ value }) => value.match(WORD) ?? []),
    document,
  );
}

/** A tree keeps the positions of the page that it was printed from, so all that can be asked is that they are places. */
function impossiblePlaces(json) {
  const document = read(json, "json");
  const points = nodesIn(document.tree).flatMap(({ position }) =>
    position ? [position.start, position.end] : [],
  );
  const places = [...points, ...document.diagnostics, ...mq.render(document, "html").diagnostics];
  return places.filter(
    ({ line, column }) => ![line, column].every((count) => Number.isSafeInteger(count) && count > 0),
  );
}

function escapesIn(node) {
  const attributes = (node.attrs ?? []).filter(({ name }) => name.includes("loose"));
  const own = node.tagName?.includes("loose") ? [node.tagName] : attributes;
  return [...own, ...((node.content ?? node).childNodes ?? []).flatMap(escapesIn)];
}

/** What left its place even though the tree is trusted. Raw HTML is meant to pass, so it is emptied first. */
function escapedText(json) {
  const document = read(json, "json");
  for (const node of nodesIn(document.tree)) if (node.type === "html") node.value = "";
  const html = mq.render(document, "html", { headingAnchors: true, codeFrames: true }).output;
  const terminal = mq.render(document, "terminal", { colors: "none", hyperlinks: false }).output;
  return [...escapesIn(parse(html)), ...(terminal.match(/[^\P{Cc}\n]/gu) ?? [])];
}

describe.each([
  ["printed", printedTrees.map(({ json }) => json), 40],
  ["damaged", damagedTrees, 150],
])("any %s tree in json", (_kind, trees, runs) => {
  test.each([
    ["is read and drawn without an exception", (json) => crashes(json, "json")],
    ["has only possible positions", impossiblePlaces],
    ["loses no word without a diagnostic", lostWords],
    ["has no script, event handler or unsafe address in safe mode", (json) => unsafeParts(json, "json")],
    ["keeps its text as text in HTML and in a terminal", escapedText],
  ])("%s", async (_name, faultsOf) => {
    const property = fc.property(trees, (json) => {
      expect(faultsOf(json)).toEqual([]);
    });
    await fc.assert(property, propertyRuns(runs, 1));
  });
});

test("any printed tree reads back the same, with the page's positions", async () => {
  const positionsIn = ({ tree }) => nodesIn(tree).map(({ position }) => position);
  const property = fc.property(printedTrees, ({ text, dialect, json }) => {
    const [original, copy] = [read(text, dialect), read(json, "json")];
    expect(meaningOf(copy.tree)).toEqual(meaningOf(original.tree));
    expect(positionsIn(copy)).toEqual(positionsIn(original));
  });
  await fc.assert(property, propertyRuns(100, 2));
});

test("any damaged tree is converted without an exception", async () => {
  const property = fc.property(damagedTrees, fc.constantFrom(...DIALECTS), (json, dialect) => {
    const { diagnostics } = mq.render(read(json, "json"), "markdown", { dialect });
    expect(diagnostics.filter(({ id }) => id === "plugin-failed")).toEqual([]);
  });
  await fc.assert(property, propertyRuns(100, 3));
});

test("damage leaves many trees readable, so that it reaches the renderers", async () => {
  const trees = await fc.sample(damagedTrees, { numRuns: 60, seed: 1 });
  const refused = trees.filter((json) => read(json, "json").diagnostics.some(isRefusal));
  expect(refused.length).toBeGreaterThan(5);
  expect(refused.length).toBeLessThan(40);
});

test.each([
  [
    "children[0] must be an inline node, not a code",
    { type: "paragraph", children: [{ type: "code", value: "" }] },
  ],
  ["is a code, which has no children", { type: "code", value: "", children: [words("a")] }],
  ["position is not valid", { type: "thematicBreak", position: { start: { line: -1 }, end: {} } }],
  ["props is not valid", { type: "thematicBreak", props: { id: { toString: 1 } } }],
])("a refusal names the node at fault: %s", (message, node) => {
  const [refusal] = read(stored(node), "json").diagnostics;
  expect(refusal.message).toContain("tree.children[0]");
  expect(refusal.message).toContain(message);
});

test("text that stands among blocks gets a paragraph", () => {
  const { tree } = read(stored(words("a"), { type: "break" }, { type: "thematicBreak" }), "json");
  expect(nodesIn(tree).map(({ type }) => type)).toEqual([
    "root",
    "paragraph",
    "text",
    "break",
    "thematicBreak",
  ]);
});
