import { decodeEntities } from "@marquetry/core/kit";

/** The elements that may hold Markdown blocks with `markdown="1"`. */
const BLOCK_CONTENT =
  "article aside blockquote center details div dl fieldset figcaption figure footer form header hgroup " +
  "main menu nav ol section table tbody tfoot thead tr ul";
/** The elements that hold a line of text unless they say `markdown="block"`. */
const LINE_CONTENT = "address dd dt h1 h2 h3 h4 h5 h6 legend li p summary td th";

const HOLDS_A_LINE = new Set(LINE_CONTENT.split(" "));
const BLOCK_LEVEL = new Set([...BLOCK_CONTENT.split(" "), ...HOLDS_A_LINE]);

const ATTRIBUTE = /\s+([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"<]*)"|'([^'<]*)'|([^\s"'<>]+)))?/g;
const TAG = new RegExp(`<(/?)([a-z][a-z\\d]*)((?:${ATTRIBUTE.source}){0,64})\\s*>`, "iy");

export interface Tag {
  name: string;
  isEnd: boolean;
  attributes: Map<string, string>;
  text: string;
  start: number;
  end: number;
}

/** The start or end tag of a block-level element. */
export function tagAt(source: string, start: number): Tag | undefined {
  TAG.lastIndex = start;
  const [text, slash, written = "", rest = ""] = TAG.exec(source) ?? [];
  const name = written.toLowerCase();
  if (text === undefined || !BLOCK_LEVEL.has(name)) return undefined;
  const attributes = new Map<string, string>();
  for (const [, key = "", double, single, bare] of rest.matchAll(ATTRIBUTE))
    attributes.set(key.toLowerCase(), decodeEntities(double ?? single ?? bare ?? ""));
  return { name, isEnd: slash === "/", attributes, text, start, end: start + text.length };
}

export function withoutMarkdown(tag: Tag): string {
  return tag.text.replace(ATTRIBUTE, (attribute, key: string) =>
    key.toLowerCase() === "markdown" ? "" : attribute,
  );
}

/** Marks each element that a piece of HTML leaves open, or the Markdown that follows would stay raw. */
export function withMarkdown(html: string): string {
  const open: Tag[] = [];
  for (const { index } of html.matchAll(
    /<!--[\s\S]*?(?:-->|$)|<(script|style|pre)\b[\s\S]*?(?:<\/\1>|$)|</gi,
  )) {
    const tag = tagAt(html, index);
    const opened = tag?.isEnd ? open.findLastIndex(({ name }) => name === tag.name) : -1;
    if (opened >= 0) open.length = opened;
    else if (tag && !tag.isEnd) open.push(tag);
  }
  return open.reduceRight((text, { name, attributes, end }) => {
    if (attributes.has("markdown")) return text;
    return `${text.slice(0, end - 1)} markdown="${HOLDS_A_LINE.has(name) ? "block" : "1"}"${text.slice(end - 1)}`;
  }, html);
}
