import { type Inline, type Link, type Text, textOf } from "@marquetry/core";
import type { Conversion } from "../conversion.ts";
import { type Target, writeDestination } from "../target/target.ts";
import { entityOf, escapeDirectives, escapeText } from "./escaping.ts";
import { spellings } from "./lower.ts";

/** One way of writing inline nodes. */
export interface Speller {
  conversion: Conversion;
  isOneLine: boolean;
  isHeading: boolean;
  /** Escapes the value of a text node. */
  text(value: string): string;
  /** A node's source, where it can stay. */
  own?(node: Inline, isFirst: boolean): string | undefined;
  /** Writes as entities the characters that could keep emphasis from opening or closing, or be trimmed away. */
  isGuarded?: boolean;
  /** Writes as an entity the character before a notation, which may refuse to start after a letter or a sign. */
  clearsWay?: boolean;
}

const MARKS_IN_ALT = "\\[]*_`<&~${@^=";
const PAIRS = new Set(["emphasis", "strong", "delete"]);

export function spellNodes(nodes: Inline[], speller: Speller, outerMarker = "", isTop = true): string {
  let output = "";
  // Kept apart, since each look at the end of `output` would copy all of it.
  let last = "";
  for (const [index, node] of nodes.entries()) {
    const startsLine = isTop && (index === 0 || nodes[index - 1]?.type === "break");
    // Two markers of one character that touch would be read as one run.
    const isAtEdge = index === 0 || index === nodes.length - 1;
    const touching = /[*_]/.exec(last)?.[0] ?? (isAtEdge && node.type === "emphasis" ? outerMarker : "");
    const hasUnderscores = (node.data?.underscores && !speller.isGuarded) || touching === "*";
    const isInTheWay = node.type === "text" && speller.clearsWay && isNotation(nodes[index + 1]);
    let text = isInTheWay
      ? endingInEntity(node, speller)
      : (speller.own?.(node, startsLine) ?? spellNode(node, speller, hasUnderscores ? "_" : "*"));
    if (node.type === "text" && speller.isGuarded) text = guard(text, nodes[index - 1], nodes[index + 1]);
    if (node.type === "text" && speller.conversion.target.style.mdx)
      text = escapeDirectives(text, nodes[index + 1], speller.isHeading);
    output += text;
    last = text.at(-1) ?? last;
  }
  return output;
}

function isNotation(node: Inline | undefined): boolean {
  return node !== undefined && spellings.get(node)?.text !== undefined;
}

function endingInEntity(node: Text, speller: Speller): string {
  const [last = ""] = /\S$/u.exec(node.value) ?? [];
  const value = node.value.slice(0, node.value.length - last.length);
  return spellNode({ ...node, value }, speller, "") + (last && entityOf(last));
}

function spellNode(node: Inline, speller: Speller, marker: string): string {
  const { conversion } = speller;
  const spelling = spellings.get(node);
  if (spelling?.text !== undefined) return spelling.text;
  const text = spellMarkdown(node, speller, marker);
  return spelling?.writer?.decorate?.(spelling.node, text, conversion) ?? text;
}

function spellMarkdown(node: Inline, speller: Speller, marker: string): string {
  const { target } = speller.conversion;
  const wrapped = (children: Inline[], run: string): string =>
    run + spellNodes(children, speller, run[0], false) + run;
  switch (node.type) {
    case "text":
      return speller.isOneLine
        ? speller.text(node.value).replaceAll("\n", "&#10;")
        : speller.text(node.value);
    case "emphasis":
      return wrapped(node.children, marker);
    case "strong":
      return wrapped(node.children, marker + marker);
    case "delete":
      return wrapped(node.children, "~~");
    case "inlineCode":
      return codeSpan(target.literal(node.value));
    case "break":
      if (target.dialect.markdown.hardBreaks) return "\n";
      return target.style.spacesForBreaks ? "  \n" : "\\\n";
    case "link":
      return spellLink(node, speller);
    case "image":
      return `![${spellAlt(node.alt, target)}](${writeDestination(node.url, node.title)})`;
    case "footnoteReference":
      return `[^${node.identifier}]`;
    case "html":
      return speller.isOneLine ? node.value.replaceAll("\n", " ") : node.value;
    default:
      return textOf(node);
  }
}

function spellAlt(alt: string, target: Target): string {
  const escaped = escapeText(alt, MARKS_IN_ALT, target, false);
  return escaped.replace(/\\.|:(?=\S)/g, (found) => (found === ":" ? "\\:" : found));
}

function spellLink(node: Link, speller: Speller): string {
  const { target } = speller.conversion;
  const isOwnAddress =
    node.data?.autolink && /^[a-z]+:[^\s<>]+$/i.test(node.url) && textOf(node) === node.url;
  if (isOwnAddress && !speller.isGuarded && !target.style.mdx && target.read(`<${node.url}>`).isClean)
    return `<${node.url}>`;
  // Alone, the address in a link's text would be read as a link, which it cannot be here.
  const own: Speller["own"] = (child, isFirst) =>
    child.type === "text" && !/[[\]*_`<\\&{$~]/.test(child.value) ? undefined : speller.own?.(child, isFirst);
  const text = (value: string): string =>
    speller.text(value).replace(/\\.|[[\]]/g, (found) => (found.length === 1 ? `\\${found}` : found));
  const label = spellNodes(node.children, { ...speller, own, text }, "", false);
  const reference = node.data?.reference;
  const isReference = typeof reference === "string" && target.defines(reference) && speller.own;
  return isReference ? `[${label}][${reference}]` : `[${label}](${writeDestination(node.url, node.title)})`;
}

function codeSpan(value: string): string {
  const runs = new Set(value.match(/`+/g));
  let marker = "`";
  while (runs.has(marker)) marker += "`";
  const needsPadding = /^`|`$/.test(value) || (/^ .* $/s.test(value) && value.trim() !== "");
  return needsPadding ? `${marker} ${value} ${marker}` : marker + value + marker;
}

function guard(text: string, before: Inline | undefined, after: Inline | undefined): string {
  const touches = (node: Inline | undefined): boolean =>
    PAIRS.has(node?.type ?? "") || node?.type === "inlineMath" || node?.data?.syntax === "marks";
  const isEdge = (node: Inline | undefined): boolean => node === undefined || node.type === "break";
  let guarded = text.replace(/[ \t](?=\n)|(?<=\n)[ \t\n]/g, entityOf);
  if (isEdge(before)) guarded = guarded.replace(/^\s/, entityOf);
  if (isEdge(after)) guarded = guarded.replace(/\s$/, entityOf);
  if (touches(before)) guarded = guarded.replace(/^[^\s!-/:-@[-`{-~]/u, entityOf);
  return touches(after) ? guarded.replace(/[^\s!-/:-@[-`{-~]$/u, entityOf) : guarded;
}
