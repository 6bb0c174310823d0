import type { ReadContext } from "@marquetry/core";
import { matchAt } from "@marquetry/core/kit";
import { expressionEnd } from "./expression.ts";

export interface Attribute {
  /** Empty for a spread: `{...props}`. */
  name: string;
  /** Between the quotes or braces. Undefined for a name alone. */
  value: string | undefined;
  isExpression: boolean;
  start: number;
}

export interface Tag {
  name: string;
  kind: "open" | "close" | "self-closing";
  attributes: Attribute[];
  start: number;
  end: number;
}

const HEAD = /<(\/?)([A-Z][\w.-]*)(?=[\s/>])/y;
const HTML_HEAD = /<(\/?)([a-z][\w-]*)(?=[\s/>])/y;
const NAME = /[A-Za-z_$:@][\w$:.@-]*/y;
const UNQUOTED = /[^\s"'<>{}]+?(?=\/?>|\s)/y;
/** JSX allows comments between attributes. */
const SPACE = /(?:\s|\/\/ .*|\/\*.{0,200}?\*\/)*/y;

function lengthAt(pattern: RegExp, text: string, at: number): number {
  return matchAt(pattern, text, at)?.[0].length ?? 0;
}

/** Reads the capitalised tag at `start` of `context.source`, which may run over several lines. */
export function readTag(context: ReadContext, start: number): Tag | undefined {
  return readTagWith(HEAD, context, start);
}

/** The same for a lower-case tag, which is an HTML element. */
export function readHtmlTag(context: ReadContext, start: number): Tag | undefined {
  return readTagWith(HTML_HEAD, context, start);
}

function readTagWith(pattern: RegExp, context: ReadContext, start: number): Tag | undefined {
  const { source } = context;
  pattern.lastIndex = start;
  const [head, slash, name] = pattern.exec(source) ?? [];
  if (head === undefined || name === undefined) return undefined;

  const attributes: Attribute[] = [];
  let at = start + head.length;
  for (;;) {
    at += lengthAt(SPACE, source, at);
    if (source[at] === ">") return { name, kind: slash ? "close" : "open", attributes, start, end: at + 1 };
    if (slash) return undefined;
    if (source.startsWith("/>", at)) return { name, kind: "self-closing", attributes, start, end: at + 2 };
    const read = readAttribute(context, at);
    if (!read) return undefined;
    attributes.push(read.attribute);
    at = read.end;
  }
}

function readAttribute(
  context: ReadContext,
  start: number,
): { attribute: Attribute; end: number } | undefined {
  const { source } = context;
  const name = source.slice(start, start + lengthAt(NAME, source, start));
  let at = start + name.length;
  if (name !== "") {
    const equals = at + lengthAt(SPACE, source, at);
    if (source[equals] !== "=")
      return { attribute: { name, value: undefined, isExpression: false, start }, end: at };
    at = equals + 1 + lengthAt(SPACE, source, equals + 1);
  }

  const opener = source[at];
  const isExpression = opener === "{";
  if (name === "" && !isExpression) return undefined;
  const isWrapped = isExpression || opener === '"' || opener === "'";
  let end = at + lengthAt(UNQUOTED, source, isWrapped ? source.length : at);
  if (isWrapped) end = isExpression ? expressionEnd(context, at) : source.indexOf(opener, at + 1) + 1;
  if (end <= at) return undefined;
  const value = isWrapped ? source.slice(at + 1, end - 1) : source.slice(at, end);
  return { attribute: { name, value, isExpression, start }, end };
}

/** Whether a closing tag of this name stands anywhere after `offset`. */
export function isClosedLater(context: ReadContext, name: string, offset: number): boolean {
  const index = context.memory("jsx:closers", () => ({ source: "", last: new Map<string, number>() }));
  if (index.source !== context.source) {
    index.source = context.source;
    index.last = new Map(
      [...index.source.matchAll(/<\/([A-Za-z][\w.-]*)\s*>/g)].map((tag) => [tag[1] as string, tag.index]),
    );
  }
  return (index.last.get(name) ?? -1) >= offset;
}
