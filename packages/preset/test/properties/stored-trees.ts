// Input for the dialect `json`: trees as `render --to json` prints them, and the same after someone has been at them.
import * as fc from "fast-check";
import { HOSTILE_VALUES } from "./markers.ts";
import { DIALECTS, mq, pages, read } from "./pages.ts";

const oneOf = (values) => fc.constantFrom(...values);

/** A page, the dialect that it is read in, and its tree as it is printed. */
export const printedTrees = fc
  .tuple(pages, fc.oneof(fc.constant("auto"), oneOf(DIALECTS)))
  .map(([text, dialect]) => ({ text, dialect, json: mq.render(read(text, dialect), "json").output }));

/** Leaves a trace of `loose` wherever it is not escaped. */
const BREAKOUT = `a"'><x-loose loose="\x1b[2J\x9b;--loose:1`;
/** Words for readers, which damage brings in. */
const NEW_WORD = "zq999x";

const COMPONENTS = [...mq.registry.components.values()];
const TYPES =
  `root paragraph heading thematicBreak blockquote list listItem code math table tableRow tableCell
  definition footnoteDefinition component title text emphasis inlineCode inlineMath break link image
  footnoteReference inlineComponent`.split(/\s+/);
const FIELDS = `type name value children props data position url title alt lang meta depth identifier start
  ordered spread checked align line column offset __proto__ toString`.split(/\s+/);
const PROPS = [
  ..."id classes title style onclick srcdoc marks inserted hidden lineNumbers include highlights".split(" "),
  ...new Set(COMPONENTS.flatMap(({ props = {} }) => Object.keys(props))),
];
const NOTES = "file markers source syntax derived unpublished reference path mdx tag label".split(" ");
const FRONT_MATTER = "title summary video tags time difficulty prerequisites dialect".split(" ");

const text = fc.oneof(fc.constant(BREAKOUT), oneOf(HOSTILE_VALUES));
const scalar = fc.oneof(text, oneOf([null, true, false, 0, -1, 7, 1.5, 1e9, 1e300]));
const newText = { type: "text", value: NEW_WORD };
const value = fc.oneof(
  { weight: 3, arbitrary: scalar },
  fc.array(scalar, { maxLength: 2 }),
  oneOf([{}, [[]], [{}], { toString: 1 }, [{ toString: 1 }], { length: 1e9 }]),
);
const anyComponent = fc.record({
  type: oneOf(["component", "inlineComponent"]),
  name: oneOf(COMPONENTS.map(({ name }) => name)),
  children: oneOf([[], [newText], ...["title", "paragraph"].map((type) => [{ type, children: [newText] }])]),
});
const anyNode = fc.oneof(
  anyComponent,
  fc.constant(newText),
  fc.record({ type: oneOf(TYPES), url: text, identifier: text, children: oneOf([[], [newText]]) }),
  fc.record({ type: oneOf(["code", "math", "inlineCode", "inlineMath"]), value: text }),
);

/** Defined, not assigned, so that `__proto__` is a key like any other. */
function put(object, key, given) {
  Object.defineProperty(object, key, { value: structuredClone(given), enumerable: true, configurable: true });
}

function putIn(holder, field, key, given) {
  put(holder, field, { ...holder[field], [key]: given });
}

function objectsIn(found) {
  if (typeof found !== "object" || found === null) return [];
  return [...(Array.isArray(found) ? [] : [found]), ...Object.values(found).flatMap(objectsIn)];
}

const HARMS = {
  field: (node, key, given) => put(node, key, given),
  prop: (node, key, given) => putIn(node, "props", key, given),
  note: (node, key, given) => putIn(node, "data", key, given),
  point: (node, key, given) => putIn(node, "position", "start", { ...node.position?.start, [key]: given }),
  removal: (node, key) => delete node[key],
  child: (node, _key, given) => put(node, "children", [given, ...[node.children ?? []].flat()]),
  frontMatter: (_node, key, given, stored) => putIn(stored, "frontmatter", key, given),
};
const harmOf = (name, keys, values) =>
  fc.tuple(fc.constant(name), fc.noBias(fc.nat(999)), oneOf(keys), values);
const harm = fc.oneof(
  { weight: 8, arbitrary: harmOf("prop", PROPS, value) },
  harmOf("field", FIELDS, value),
  harmOf("field", ["value", "url", "title", "alt", "lang", "name", "identifier"], text),
  harmOf("field", ["type"], oneOf(TYPES)),
  harmOf("field", ["name"], oneOf(COMPONENTS.map(({ name }) => name))),
  harmOf("note", NOTES, value),
  harmOf("point", ["line", "column", "offset"], scalar),
  harmOf("field", ["children"], fc.constant([])),
  harmOf("removal", FIELDS, fc.constant(null)),
  harmOf("child", ["children"], anyNode),
  harmOf("frontMatter", FRONT_MATTER, value),
);

function damage([{ json }, harms, kept]) {
  const stored = JSON.parse(json);
  for (const [name, place, key, given] of harms) {
    const nodes = [stored.tree, ...objectsIn(stored.tree).filter(({ type }) => TYPES.includes(type))];
    HARMS[name](nodes[Math.floor((nodes.length * place) / 1000)], key, given, stored);
  }
  const damaged = JSON.stringify(stored);
  return damaged.slice(0, Math.ceil(damaged.length * kept));
}

const share = fc.oneof({ weight: 30, arbitrary: fc.constant(1) }, oneOf([0, 0.3, 0.9]));

/** Printed trees with hostile values, wrong types, missing fields and nodes out of place. A few are cut short. */
export const damagedTrees = fc
  .tuple(printedTrees, fc.array(harm, { minLength: 1, maxLength: 3 }), share)
  .map(damage);
