import { LIMITS } from "../../limits.ts";
import type { InlineMatch } from "../../plugin/syntax.ts";
import type { Inline, Node } from "../../tree/nodes.ts";
import { textOf } from "../../tree/walk.ts";
import { commonMarkInlines, engine } from "../engine.ts";
import { type InlineText, type Page, TOO_DEEP } from "../page.ts";
import { readAngleAutolink, readBareLink } from "./autolinks.ts";
import { buildNodes } from "./build-nodes.ts";
import { readDelimiters, resolveDelimiters } from "./delimiters.ts";
import { InlineState } from "./inline-state.ts";
import { readFootnoteReference, readLink, skipInLabel } from "./links.ts";

/** Their text is sure to be in the file that their position points into. */
const FILLED_IN_PLACE = new Set(["paragraph", "heading", "tableCell"]);

/** Parses all the text that the page's blocks have put aside. */
export function readInlineTexts(page: Page): void {
  let state: InlineState | undefined;
  // Inline rules may add titles to this list while it is being worked through.
  const { inlineTexts } = page;
  for (let index = 0; index < inlineTexts.length; index++) {
    const inlineText = inlineTexts[index] as InlineText;
    inlineTexts[index] = undefined;
    const { node, text } = inlineText;
    if (text === "") continue;
    state ??= new InlineState(page, inlineText);
    state.moveTo(inlineText);
    if (page.options.inlinePositions && node.position && FILLED_IN_PLACE.has(node.type))
      inlineText.file.offer(node.position);
    const nodes = readInlines(state, 0, text.length);
    (node.children as Node[]) = node.children.length === 0 ? nodes : [...nodes, ...node.children];
  }
  for (const { image, label } of page.lateLabels) image.alt = textOf(label);
}

/** Parses a range of the text. Emphasis does not pair across its bounds. */
export function readInlines(state: InlineState, start: number, end: number): Inline[] {
  if (state.level >= LIMITS.nesting) {
    state.reading.report(TOO_DEEP, start);
    return [{ type: "text", value: state.src.slice(start, end) }];
  }
  const stop = nextStop(state, start, end);
  if (stop === end && start < end && !state.page.options.inlinePositions)
    return [{ type: "text", value: state.src.slice(start, end) }];

  const { pos, posMax, tokens, delimiters, pending, pendingStart } = state;
  state.pos = stop;
  state.posMax = end;
  state.tokens = [];
  state.delimiters = [];
  state.pending = state.src.slice(start, stop);
  state.pendingStart = start;
  state.level++;

  scan(state);
  if (state.delimiters.length > 0) resolveDelimiters(state);
  const nodes = buildNodes(state);

  state.level--;
  state.pos = pos;
  state.posMax = posMax;
  state.tokens = tokens;
  state.delimiters = delimiters;
  state.pending = pending;
  state.pendingStart = pendingStart;
  return nodes;
}

function nextStop({ src, plainText }: InlineState, start: number, end: number): number {
  plainText.lastIndex = start;
  plainText.test(src);
  return Math.max(start, Math.min(plainText.lastIndex, end));
}

function scan(state: InlineState): void {
  const { src, posMax: end } = state;
  while (state.pos < end) {
    if (!readSyntax(state) && !readCommonMark(state)) state.pending += src[state.pos++];
    const stop = nextStop(state, state.pos, end);
    if (stop > state.pos) state.pending += src.slice(state.pos, stop);
    state.pos = stop;
  }
  state.flush(end);
}

function readSyntax(state: InlineState): boolean {
  const { reading, pos: start } = state;
  for (const owned of state.grammar.inlineRules(state.src.charCodeAt(start))) {
    const match = reading.askToRead(owned, start);
    if (match && match.end > start && match.end <= state.posMax && addMatch(state, match, owned.syntax))
      return true;
  }
  return false;
}

function addMatch(state: InlineState, match: InlineMatch, syntax: string | undefined): boolean {
  const { pos: start, reading } = state;
  if ("attach" in match && state.pending !== "") return false;
  const node = "node" in match ? match.node : undefined;
  if (node) {
    const open = reading.position({ start, end: match.end });
    node.data = { syntax, markers: { open }, ...node.data };
    node.position = { ...open };
    if ("content" in match && match.content && "children" in node) {
      const isLink = node.type === "link" || node.props?.href !== undefined;
      state.linkLevel += Number(isLink);
      node.children = readInlines(state, match.content.start, match.content.end);
      state.linkLevel -= Number(isLink);
    }
  }
  const piece = state.add("match", start, match.end);
  piece.match = match;
  piece.node = node;
  state.pos = match.end;
  return true;
}

function readCommonMark(state: InlineState): boolean {
  switch (state.src[state.pos]) {
    case "\n":
      return readLineEnd(state);
    case "\\":
      return isEscape(state) && runEngineRule(commonMarkInlines.escape, state);
    case "`":
      return runEngineRule(commonMarkInlines.code, state);
    case "&":
      return runEngineRule(commonMarkInlines.entity, state);
    case "<":
      return readAngleAutolink(state) || runEngineRule(commonMarkInlines.html, state);
    case "[":
      return readFootnoteReference(state) || readLink(state, false);
    case "!":
      return state.src[state.pos + 1] === "[" && readLink(state, true);
    case ":":
    case "@":
    case "w":
      return readBareLink(state);
    default:
      return readDelimiters(state);
  }
}

function isEscape({ grammar, src, pos }: InlineState): boolean {
  return grammar.markdown.escapable?.includes(src.charAt(pos + 1)) ?? true;
}

/** Runs one of markdown-it's rules, and gives the piece that it pushed its real end. */
function runEngineRule(rule: typeof commonMarkInlines.code, state: InlineState): boolean {
  const count = state.pieces.length;
  if (!rule(state, false)) return false;
  const piece = state.pieces.length > count ? state.pieces.at(-1) : undefined;
  if (piece) {
    piece.end = state.pos;
    state.pendingStart = state.pos;
  }
  return true;
}

function readLineEnd(state: InlineState): boolean {
  const { src, pos } = state;
  let spaces = 0;
  while (spaces < state.pending.length && src[pos - spaces - 1] === " ") spaces++;
  if (spaces > 0) state.pending = state.pending.slice(0, -spaces);
  let next = pos + 1;
  while (next < state.posMax && (src[next] === " " || src[next] === "\t")) next++;

  const isHard = spaces >= 2 || state.grammar.markdown.hardBreaks === true;
  state.add(isHard ? "hardbreak" : "text", pos - spaces, next).content = "\n";
  state.pos = next;
  return true;
}

engine.inline.skipToken = (state) => skipInLabel(state as InlineState);
