import { propRepeated } from "../components/lost-props.ts";
import type { Problem } from "../diagnostics/diagnostic.ts";
import { matchAt } from "../text/match-at.ts";
import type { Props, PropValue } from "../tree/nodes.ts";
import { isPrintable } from "../tree/props.ts";

/** What an attribute list, such as `{#id .class key=value}`, says. */
export interface AttributeList {
  props: Props;
  /** The offset just past the closing brace. */
  end: number;
  /** Whether it starts with a bare word, as `{x}` in prose does. */
  startsWithFlag: boolean;
  /** For the reader to report, if it takes the list. */
  problems: Problem[];
}

const SHORTHAND = /([#.])([^\s{}"'=]+)/y;
const KEY = /([\p{L}_@:$][\p{L}\p{N}_.:@$-]*)(=?)/uy;
const BARE = /[^\s{}"']*/y;
const ESCAPE = /\\(["'\\&}])|&#(\d{1,3});/g;

/**
 * Reads `{#id .class key=value key="text" flag}` at `start`, on one line. A quoted value is a string.
 * An unquoted one is JSON if it can be: `3`, `true`, `[1,2]`.
 */
export function readAttributes(text: string, start: number): AttributeList | undefined {
  if (text[start] !== "{") return undefined;
  const props: Props = {};
  const classes: string[] = [];
  const problems: Problem[] = [];
  const set = (name: string, value: PropValue): void => {
    if (Object.hasOwn(props, name)) problems.push(...propRepeated(name, props[name], value));
    props[name] = value;
  };
  let startsWithFlag: boolean | undefined;
  let at = text.startsWith(":", start + 1) ? start + 2 : start + 1;

  for (;;) {
    while (text[at] === " " || text[at] === "\t" || text[at] === ",") at++;
    if (text[at] === "}") break;
    const shorthand = matchAt(SHORTHAND, text, at);
    const key = shorthand ?? matchAt(KEY, text, at);
    if (!key || key[1] === "__proto__") return undefined;
    at += key[0].length;
    startsWithFlag ??= !shorthand && key[2] === "";
    if (shorthand?.[1] === "#") set("id", shorthand[2] as string);
    else if (shorthand) classes.push(...(shorthand[2] as string).split(".").filter(Boolean));
    else if (key[2] === "") set(key[1] as string, true);
    else {
      const value = readValue(text, at);
      if (!value) return undefined;
      if (key[1] === "class") classes.push(...(String(value.value).match(/\S+/g) ?? []));
      else set(key[1] as string, value.value);
      at = value.end;
    }
  }
  if (classes.length > 0) props.classes = classes;
  return { props, end: at + 1, startsWithFlag: startsWithFlag ?? false, problems };
}

/** The attribute list that ends a text, and where it starts. */
export function readTrailingAttributes(text: string): (AttributeList & { start: number }) | undefined {
  const end = text.trimEnd().length;
  if (text[end - 1] !== "}") return undefined;
  // A brace may also stand inside a value, so a few candidates are tried.
  let start = text.lastIndexOf("{");
  for (let tries = 0; start >= 0 && tries < 16; tries++) {
    const list = text[start - 1] === "\\" ? undefined : readAttributes(text, start);
    if (list?.end === end) return { ...list, start };
    start = start === 0 ? -1 : text.lastIndexOf("{", start - 1);
  }
  return undefined;
}

function readValue(text: string, start: number): { value: PropValue; end: number } | undefined {
  const first = text[start];
  if (first === '"' || first === "'") {
    const end = quoteEnd(text, start);
    if (end < 0) return undefined;
    const value = text
      .slice(start + 1, end - 1)
      .replace(ESCAPE, (_, escaped?: string, code?: string) => escaped ?? String.fromCharCode(Number(code)));
    return { value, end };
  }
  const isNested = first === "[" || first === "{";
  const end = isNested ? nestedEnd(text, start) : start + (matchAt(BARE, text, start)?.[0].length ?? 0);
  if (end < 0) return undefined;
  const written = text.slice(start, end);
  try {
    const value = JSON.parse(written) as PropValue;
    if (!isPrintable(value)) return { value: written, end };
    // `1.10` is a version, not the number 1.1.
    return { value: typeof value === "number" && String(value) !== written ? written : value, end };
  } catch {
    return { value: written, end };
  }
}

function quoteEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === text[start]) return at + 1;
  }
  return -1;
}

/** Giving up when it gets deep keeps a flood of unclosed brackets linear. */
const DEEPEST_VALUE = 16;

function nestedEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length && text[at] !== "\n" && depth <= DEEPEST_VALUE; at++) {
    const character = text[at];
    if (character === '"') {
      at = quoteEnd(text, at) - 1;
      if (at < 0) return -1;
    } else if (character === "[" || character === "{") depth++;
    else if ((character === "]" || character === "}") && --depth === 0) return at + 1;
  }
  return -1;
}
