import { LIMITS } from "../../limits.ts";
import type { Span } from "../../plugin/syntax.ts";
import type { Image, Link } from "../../tree/nodes.ts";
import { textOf } from "../../tree/walk.ts";
import { FOOTNOTES, footnoteName } from "../block/footnote.ts";
import { commonMarkInlines, engine, identifierOf } from "../engine.ts";
import { TOO_REPETITIVE } from "../page.ts";
import type { InlineState } from "./inline-state.ts";
import { readInlines } from "./read-inlines.ts";

export interface LinkParts {
  label: Span;
  url: string;
  title: string | null;
  end: number;
  /** The definition that it uses. */
  reference?: string;
}

const LONGEST_LABEL = 999;
const LABEL_TEXT = /[^\\`<[\]!]*/y;
const FOOTNOTE = /\[\^([^\n[\]]{1,999})\]/y;
const SPACED_TARGET = /\(((?:[^()"\n]|\([^()\n]{0,99}\)){1,999})(?:"([^"\n]{0,999})" ?)?\)/y;
const { parseLinkLabel, parseLinkDestination, parseLinkTitle } = engine.helpers;

export function readLink(state: InlineState, isImage: boolean): boolean {
  const start = state.pos;
  const { seenLink } = state;
  const isSeen = seenLink?.start === start && seenLink.posMax === state.posMax;
  const parts = isSeen ? seenLink.parts : linkAt(state, isImage ? start + 1 : start, isImage);
  if (!parts) return false;
  const { label, url, title, end, reference } = parts;
  if (reference !== undefined && !state.page.mayRepeat(url.length + (title?.length ?? 0))) {
    state.reading.report(TOO_REPETITIVE, start);
    return false;
  }
  const textsBefore = state.page.inlineTexts.length;
  state.linkLevel++;
  const children = readInlines(state, label.start, label.end);
  state.linkLevel--;

  const link: Link = { type: "link", url, title, children };
  const node: Link | Image = isImage ? { type: "image", url, title, alt: textOf(link) } : link;
  if (node.type === "image" && state.page.inlineTexts.length > textsBefore)
    state.page.lateLabels.push({ image: node, label: link });
  if (reference !== undefined) node.data = { reference };
  state.addNode(node, start, end);
  return true;
}

/** The link whose `[` is at `start`. Only an image's label may hold another link. */
export function linkAt(state: InlineState, start: number, isImage: boolean): LinkParts | undefined {
  const labelEnd = parseLinkLabel(state, start, !isImage);
  if (labelEnd < 0) return undefined;
  const label = { start: start + 1, end: labelEnd };
  return inlineTarget(state, label) ?? spacedTarget(state, label) ?? referencedTarget(state, label);
}

function inlineTarget(state: InlineState, label: Span): LinkParts | undefined {
  const { src, posMax } = state;
  if (src[label.end + 1] !== "(") return undefined;
  let at = skipBlank(state, label.end + 2);
  let title: string | null = null;
  const destination = parseLinkDestination(src, at, posMax);
  if (destination.ok) {
    at = skipBlank(state, destination.pos);
    const written = at > destination.pos ? parseLinkTitle(src, at, posMax) : undefined;
    if (written?.ok) {
      title = written.str || null;
      at = skipBlank(state, written.pos);
    }
  }
  return at < posMax && src[at] === ")" ? { label, url: destination.str, title, end: at + 1 } : undefined;
}

function skipBlank({ src, posMax }: InlineState, from: number): number {
  let at = from;
  while (at < posMax && (src[at] === " " || src[at] === "\t" || src[at] === "\n")) at++;
  return at;
}

function spacedTarget(state: InlineState, label: Span): LinkParts | undefined {
  if (!state.grammar.markdown.spacesInUrls) return undefined;
  SPACED_TARGET.lastIndex = label.end + 1;
  const [, url, title] = SPACED_TARGET.exec(state.src) ?? [];
  const end = SPACED_TARGET.lastIndex;
  if (url === undefined || end > state.posMax) return undefined;
  return { label, url: engine.utils.unescapeAll(url.trim()), title: title || null, end };
}

function referencedTarget(state: InlineState, label: Span): LinkParts | undefined {
  if (state.page.definitions.size === 0) return undefined;
  let name = label;
  let end = label.end + 1;
  const secondEnd = end < state.posMax && state.src[end] === "[" ? parseLinkLabel(state, end) : -1;
  if (secondEnd >= 0) {
    if (secondEnd > end + 1) name = { start: end + 1, end: secondEnd };
    end = secondEnd + 1;
  }
  if (name.end - name.start > LONGEST_LABEL) return undefined;
  const written = identifierOf(state.src.slice(name.start, name.end));
  const own = state.page.ownDefinitions?.get(state.reading.file)?.definition.get(written);
  const definition = own ?? (seesEveryFile(state) ? state.page.definitions.get(written) : undefined);
  if (!definition) return undefined;
  return { label, url: definition.url, title: definition.title, end, reference: definition.identifier };
}

function seesEveryFile({ page, grammar }: InlineState): boolean {
  return !page.ownDefinitions || grammar.markdown.labels !== "own";
}

export function readFootnoteReference(state: InlineState): boolean {
  const start = state.pos;
  if (state.src[start + 1] !== "^") return false;
  FOOTNOTE.lastIndex = start;
  const name = footnoteName(FOOTNOTE.exec(state.src)?.[1], state.page.grammar.markdown);
  if (!name || FOOTNOTE.lastIndex > state.posMax) return false;
  const written = name.identifier;
  const own = state.page.ownDefinitions?.get(state.reading.file)?.footnoteDefinition.get(written);
  if (
    !own &&
    !(seesEveryFile(state) && state.reading.memory(FOOTNOTES, () => new Set<string>()).has(written))
  )
    return false;
  const identifier = own?.identifier ?? written;
  state.addNode({ type: "footnoteReference", ...name, identifier }, start, FOOTNOTE.lastIndex);
  return true;
}

/** Steps over one construct while a label's end is sought: a bracket in code or HTML does not count. */
export function skipInLabel(state: InlineState): void {
  const { src, pos: start, cache } = state;
  const character = src[start] as string;
  if (!"\\`<[!".includes(character)) {
    LABEL_TEXT.lastIndex = start + 1;
    LABEL_TEXT.test(src);
    state.pos = Math.min(LABEL_TEXT.lastIndex, state.posMax);
    return;
  }
  cache[start] ??= endOfConstruct(state, character);
  state.pos = cache[start];
}

function endOfConstruct(state: InlineState, character: string): number {
  const start = state.pos;
  const { escape: escaped, code, autolink, html } = commonMarkInlines;
  if (character === "\\") return escaped(state, true) ? state.pos : start + 1;
  if (character === "`") return code(state, true) ? state.pos : start + 1;
  if (character === "<") return autolink(state, true) || html(state, true) ? state.pos : start + 1;
  if (character === "!" && state.src[start + 1] !== "[") return start + 1;
  // Giving up on every enclosing label at once is what keeps a flood of brackets linear.
  if (state.level >= LIMITS.nesting) return state.posMax;
  state.level++;
  const link = linkAt(state, character === "!" ? start + 1 : start, character === "!");
  state.level--;
  return link?.end ?? start + 1;
}
