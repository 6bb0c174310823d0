import { createMarquetry } from "@marquetry/core";
import * as fc from "fast-check";
import { preset } from "../../src/index.ts";
import * as markers from "./markers.ts";

export const mq = createMarquetry([preset()]);
export const DIALECTS = [...mq.registry.dialects.keys()].filter((name) => name !== "json");

/** Each word is used once in a page, so that it can be looked for. */
export const WORD = /zq\d+x/g;

const INCLUDED = "## Part\n\n:::note\nIncluded *text*\n:::\n";
export const readFile = (path) => (path.endsWith("part.md") ? INCLUDED : undefined);

export const FILE = "page.md";
export const read = (text, dialect, options = {}) =>
  mq.parse(text, { dialect, file: FILE, readFile, ...options });

const oneOf = (pieces) => fc.constantFrom(...pieces);
const value = fc.oneof(oneOf(markers.HARMLESS_VALUES), oneOf(markers.HOSTILE_VALUES));

/** One of the pieces, with something in the place of each of its signs. */
function filled(pieces, sign, filling) {
  return fc.tuple(pieces, fc.array(filling, { minLength: 1, maxLength: 3 })).map(([piece, fillings]) => {
    let count = 0;
    return piece.replaceAll(sign, () => fillings[count++ % fillings.length]);
  });
}

const word = fc.constant("§");
const inline = fc.oneof(word, filled(oneOf(markers.INLINES), "¶", fc.oneof(word, oneOf(markers.INLINES))));
const prose = fc
  .array(inline, { minLength: 1, maxLength: 2 })
  .map((all) => all.join(" ").replaceAll("¶", "§"));
const withText = (pieces) => filled(filled(pieces, "¶", prose), "¤", value);

function contain([container, body]) {
  return container.replace(/^(.*)…/m, (_, prefix) => prefix + body.replaceAll("\n", `\n${prefix}`));
}

function blocks(depth) {
  const leaf = withText(oneOf(markers.LEAVES));
  const container = withText(fc.oneof(oneOf(markers.CONTAINERS), oneOf(markers.GENERIC_CONTAINERS)));
  const block = depth === 0 ? leaf : fc.oneof(leaf, fc.tuple(container, blocks(depth - 1)).map(contain));
  return fc
    .tuple(fc.array(block, { minLength: 1, maxLength: 3 }), oneOf(["\n\n", "\n\n", "\n"]))
    .map(([all, gap]) => all.join(gap));
}

/** Slips of the hand: at some place, a few characters go and a stray one may come. */
const slips = fc.array(
  fc.tuple(fc.noBias(fc.nat(999)), oneOf([0, 0, 1, 3, 12]), fc.oneof(fc.constant(""), oneOf(markers.STRAYS))),
  { maxLength: 4 },
);

function slip(text, [place, removed, added]) {
  const at = Math.floor((text.length * place) / 999);
  return text.slice(0, at) + added + text.slice(at + removed);
}

function numberWords(text) {
  let count = 0;
  return text.replaceAll("§", () => `zq${count++}x`);
}

const frontMatter = fc.oneof(
  { weight: 4, arbitrary: fc.constant("") },
  { weight: 1, arbitrary: withText(oneOf(markers.FRONT_MATTER)) },
);

/** Pages that mix every notation, well formed or nearly so. */
export const pages = fc
  .tuple(frontMatter, blocks(3), slips, oneOf(["\n", "\n", "\r\n"]))
  .map(([front, body, made, lineEnd]) =>
    numberWords(front + made.reduce(slip, body)).replaceAll("\n", lineEnd),
  );
