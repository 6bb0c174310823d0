import { type Inline, type InlineComponent, textOf } from "@marquetry/core";

/** Gives the address to write for one that the built page has. */
export type Relink = (address: string) => string;

/** An `_` inside a word and an `&` that starts no entity mean nothing, and so stay easy to read. */
const NOTATION = /[\\[\]<*`~$]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
const MAY_BE_NOTATION = /[\\[\]<*`~$&_]/;
const ADDRESS_ATTRIBUTE = /(\s(?:href|src|poster)=")([^"]*)/g;
const NOT_FOR_READERS = /<!--.*?-->|<(script|style|svg)\b.*?<\/\1>/gis;
const TAGS = new Map([
  ["kbd", "kbd"],
  ["sub", "sub"],
  ["sup", "sup"],
  ["mark", "mark"],
  ["insert", "ins"],
]);

/** Markdown that reads as these words. */
function escaped(words: string): string {
  return MAY_BE_NOTATION.test(words) ? words.replace(NOTATION, "\\$&") : words;
}

/** The same, on one line. */
export const asText = (words: string): string => escaped(words.replace(/[\s\p{Cc}]+/gu, " "));

export const destination = (address: string): string =>
  address.replace(
    /[\s()<>\\]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );

export function rawHtml(html: string, relink: Relink): string {
  return html
    .replace(NOT_FOR_READERS, "")
    .replace(ADDRESS_ATTRIBUTE, (_, lead, address) => lead + relink(address));
}

export function writeInlines(nodes: Inline[], relink: Relink): string {
  let text = "";
  for (const node of nodes) text += writeInline(node, relink);
  return text;
}

function writeInline(node: Inline, relink: Relink): string {
  if (node.data?.private || node.data?.unpublished) return "";
  switch (node.type) {
    case "text":
      return escaped(node.value);
    case "emphasis":
      return around("*", writeInlines(node.children, relink));
    case "strong":
      return around("**", writeInlines(node.children, relink));
    case "delete":
      return around("~~", writeInlines(node.children, relink));
    case "inlineCode":
      return codeSpan(node.value);
    case "inlineMath":
      return `$${node.value}$`;
    case "break":
      return "\\\n";
    case "link":
      return `[${writeInlines(node.children, relink)}](${destination(relink(node.url))})`;
    case "image":
      return `![${asText(node.alt)}](${destination(relink(node.url))})`;
    case "html":
      return rawHtml(node.value, relink);
    case "footnoteReference":
      return `[^${footnoteLabel(node.identifier)}]`;
    case "inlineComponent":
      return writeComponent(node, relink);
  }
}

export const footnoteLabel = (identifier: string): string => identifier.replace(/[\s[\]\\]/g, "-");

/** A marker that touches a space would be text. */
export function around(marker: string, text: string): string {
  const core = text.trim();
  return core === "" ? text : text.replace(core, () => marker + core + marker);
}

export function codeSpan(value: string): string {
  const longest = (value.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, padding] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return fence + padding + value.replaceAll("\n", " ") + padding + fence;
}

function writeComponent(node: InlineComponent, relink: Relink): string {
  const { name, props } = node;
  if (name === "badge") return textOf(node) && codeSpan(textOf(node));
  if (name === "icon") return typeof props.label === "string" ? asText(props.label) : "";
  const text = writeInlines(node.children, relink);
  const tag = TAGS.get(name);
  if (tag) return `<${tag}>${text}</${tag}>`;
  return typeof props.href === "string" && text ? `[${text}](${destination(relink(props.href))})` : text;
}
