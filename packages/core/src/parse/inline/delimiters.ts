import { commonMarkInlines } from "../engine.ts";
import type { InlineState, Piece } from "./inline-state.ts";

const WORD_CHARACTER = /[A-Za-z0-9]/;
/** Runs of different lengths must not pair, so the length is part of the marker's number. */
const LENGTH_STEP = 0x100;

/** Notes a run of `*`, `_`, or a syntax's delimiter, to be paired once the whole text has been read. */
export function readDelimiters(state: InlineState): boolean {
  const { src, pos: start } = state;
  const character = src[start] as string;
  if (character === "_" && isInsideWord(src, start)) return false;
  if (character === "*" || character === "_") return commonMarkInlines.emphasis(state, false);
  const { delimiters } = state.grammar;
  if (!delimiters.has(character) && !delimiters.has(character + character)) return false;

  const { length, can_open, can_close } = state.scanDelims(start, true);
  const run = src.slice(start, start + length);
  state.pos += length;
  if (!delimiters.has(run)) {
    state.pending += run;
    return true;
  }
  state.add("text", start, state.pos).content = run;
  const place = delimiters.get(run)?.rule.place;
  const { open, close } =
    place === "in-one-word"
      ? { open: meetsInWord(src, start + length - 1, 1), close: meetsInWord(src, start, -1) }
      : {
          open: can_open && !(place && WORD_CHARACTER.test(src[start - 1] ?? "")),
          close: can_close && !(place && WORD_CHARACTER.test(src[start + length] ?? "")),
        };
  const marker = character.charCodeAt(0) + length * LENGTH_STEP;
  state.delimiters.push({ marker, length: 0, token: state.pieces.length - 1, end: -1, open, close });
  return true;
}

/** Whether the character at `from` comes again in that direction, before any space. */
function meetsInWord(text: string, from: number, step: 1 | -1): boolean {
  for (let at = from + step; at >= 0 && at < text.length; at += step) {
    if (text[at] === text[from]) return true;
    if (/\s/.test(text[at] as string)) return false;
  }
  return false;
}

function isInsideWord(text: string, at: number): boolean {
  return WORD_CHARACTER.test(text[at - 1] ?? "") && WORD_CHARACTER.test(text[at + 1] ?? "");
}

/** Turns the pieces of each matched pair into an opening and a closing one. */
export function resolveDelimiters(state: InlineState): void {
  commonMarkInlines.pairDelimiters(state);
  commonMarkInlines.resolveEmphasis(state);
  for (const { marker, token, end } of state.delimiters) {
    if (marker < LENGTH_STEP || end < 0) continue;
    const opener = state.pieces[token] as Piece;
    const closer = state.pieces[state.delimiters[end]?.token ?? token] as Piece;
    const owned = state.grammar.delimiters.get(opener.content);
    opener.node = state.reading.ask(owned?.syntax, opener.start, () => owned?.rule.create());
    if (!opener.node) continue;
    opener.type = "pair_open";
    closer.type = "pair_close";
    opener.markup = opener.content;
    closer.markup = closer.content;
  }
}
