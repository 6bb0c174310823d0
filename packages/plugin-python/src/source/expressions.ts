import type { Node } from "web-tree-sitter";
import type { Annotation } from "./objects.ts";

const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|([\s\S]))/gi;
const ESCAPED: Record<string, string> = { n: "\n", t: "\t", "\n": "", "\\": "\\", '"': '"', "'": "'" };

export const childrenOf = (node: Node | null | undefined): Node[] =>
  (node?.namedChildren ?? []).filter((child): child is Node => child !== null && child.type !== "comment");

export const indentOf = (line: string): number => line.length - line.trimStart().length;

/** Takes away the indentation that all lines share. */
export function dedent(lines: string[]): string[] {
  const filled = lines.filter((line) => line.trim() !== "");
  const margin = filled.reduce((least, line) => Math.min(least, indentOf(line)), Number.POSITIVE_INFINITY);
  return lines.map((line) => (line.trim() === "" ? "" : line.slice(margin)));
}

/** The value of a string literal. Bytes and f-strings have none that can be known. */
export function stringValue(node: Node | undefined): string | undefined {
  if (node?.type === "parenthesized_expression") return stringValue(childrenOf(node)[0]);
  if (node?.type === "concatenated_string") {
    const parts = childrenOf(node).map(stringValue);
    return parts.includes(undefined) ? undefined : parts.join("");
  }
  if (node?.type !== "string") return undefined;
  const [opening, prefix = "", quote = ""] = /^([ru]?)("""|'''|"|')/i.exec(node.text) ?? [];
  if (opening === undefined) return undefined;
  const content = node.text.slice(opening.length, -quote.length);
  if (prefix.toLowerCase() === "r") return content;
  return content.replace(ESCAPE, (written, byte?: string, unit?: string, sign?: string) =>
    sign === undefined
      ? String.fromCharCode(Number.parseInt(byte ?? unit ?? "", 16))
      : (ESCAPED[sign] ?? written),
  );
}

function cleaned(docstring: string | undefined): string | undefined {
  if (docstring === undefined) return undefined;
  const [first = "", ...rest] = docstring.replace(/^\t+/gm, (tabs) => "    ".repeat(tabs.length)).split("\n");
  return [first.trim(), ...dedent(rest)].join("\n").replace(/^\n+/, "").trimEnd();
}

/** The text of a statement that is only a string. */
export function docstringIn(statement: Node | undefined): string | undefined {
  return cleaned(
    stringValue(statement?.type === "expression_statement" ? childrenOf(statement)[0] : statement),
  );
}

/** An expression on one line, without its comments. */
export function oneLine(node: Node): string {
  const { text, startIndex } = node;
  if (!text.includes("\n")) return text;
  const tidy = (code: string) =>
    code
      .replace(/#.*|\\$/gm, "")
      .replace(/([([{])\s*\n\s*/g, "$1")
      .replace(/,?\s*\n\s*([)\]}])/g, "$1")
      .replace(/\s*\n\s*/g, " ");
  let result = "";
  let done = 0;
  for (const string of node.descendantsOfType("string")) {
    if (!string || string.startIndex - startIndex < done) continue;
    result += tidy(text.slice(done, string.startIndex - startIndex)) + string.text.replaceAll("\n", "\\n");
    done = string.endIndex - startIndex;
  }
  return result + tidy(text.slice(done));
}

const unwrapped = (node: Node): Node =>
  node.type === "type" || node.type === "parenthesized_expression"
    ? unwrapped(childrenOf(node)[0] ?? node.tree.rootNode)
    : node;

/** Quotes around a name only put off its lookup, except in a `Literal`. */
function typeText(node: Node): string {
  const text = stringValue(node)?.trim() ?? oneLine(node);
  if (/\b(?:Literal|Annotated)\[/.test(text)) return text;
  return text.replace(/(["'])([\w.[\], |]+)\1/g, "$2");
}

function docOf(node: Node): string | undefined {
  if (node.type !== "call" || !/(?:^|\.)(?:Doc|doc)$/.test(node.childForFieldName("function")?.text ?? ""))
    return undefined;
  return cleaned(stringValue(childrenOf(node.childForFieldName("arguments"))[0]));
}

export function annotationOf(written: Node | null): Annotation | undefined {
  if (!written) return undefined;
  const node = unwrapped(written);
  const [head, ...rest] = childrenOf(node);
  const isAnnotated = /^(?:generic_type|subscript)$/.test(node.type) && /\bAnnotated$/.test(head?.text ?? "");
  const given = node.type === "generic_type" ? childrenOf(rest[0]) : rest;
  const [type, ...notes] = isAnnotated ? given.map(unwrapped) : [];
  const bare = typeText(type ?? node);
  const others = notes.filter((note) => docOf(note) === undefined).map(oneLine);
  const text = others.length > 0 ? `Annotated[${[bare, ...others].join(", ")}]` : bare;
  return { text, bare, doc: notes.map(docOf).find(Boolean) };
}
