import { type Document, walk } from "@marquetry/core";
import { readFrontMatter } from "@marquetry/core/kit";
import type { SiteSettings } from "@marquetry/site-model";
import { asReferences, mapTexts } from "../map-texts.ts";

export type Variables = Record<string, string>;

const USE = /\{\{[ \t]*([\p{L}\p{N}_.-]+)[ \t]*\}\}/gu;
/** What could be read as notation. The rest is left, since a bare address takes no references. */
const NOTATION = /[\\`*<>[\]{}|"$\n]|~~|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#+-](?=[ #])/gu;
const CODE_ELEMENT = /<(code|pre)[\s>](?:(?!<\1[\s>])[\s\S])*?<\/\1>/gi;
const CODE_NODES = new Set(["code", "inlineCode", "math", "inlineMath"]);

const lookUp = (name: string, variables: Variables): string | undefined =>
  Object.hasOwn(variables, name) ? variables[name] : undefined;

/** A copy of plain data, such as a label or front matter, with its variables filled in. */
export function fillValue<Value>(value: Value, variables: Variables): Value {
  return mapTexts(value, (text) => text.replace(USE, (use, name: string) => lookUp(name, variables) ?? use));
}

/** A page's text with its variables filled in, as text. `parse` must give every node its position. */
export function fillPage(
  text: string,
  variables: Variables,
  { variables_in_code: inCode }: Pick<SiteSettings, "variables_in_code">,
  parse: (text: string) => Document,
): string {
  let code: Uint8Array | undefined;
  let bodyStart: number | undefined;
  return text.replace(USE, (use, name: string, offset: number) => {
    const value = lookUp(name, variables);
    if (value === undefined) return use;
    bodyStart ??= readFrontMatter(text).bodyStart;
    if (offset < bodyStart) return use;
    code ??= codeIn(text, parse(text));
    if (code[offset]) return inCode ? value : use;
    return text[offset - 1] === "\\" ? use : value.replace(NOTATION, asReferences);
  });
}

/** For each offset, whether it is in code or a formula. */
function codeIn(text: string, { tree }: Document): Uint8Array {
  const code = new Uint8Array(text.length);
  walk(tree, ({ type, position, data }) => {
    if (position && CODE_NODES.has(type)) code.fill(1, position.start.offset, position.end.offset);
    return data?.file === undefined ? undefined : "skip";
  });
  const prose = text.replace(/</g, (mark, offset: number) => (code[offset] ? " " : mark));
  for (const { index, 0: element } of prose.matchAll(CODE_ELEMENT))
    code.fill(1, index, index + element.length);
  return code;
}
