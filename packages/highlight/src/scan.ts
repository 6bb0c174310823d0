import type { Rule } from "./rules.ts";

/** A stretch of the code. It is a token once a rule has matched it. */
export interface Piece {
  start: number;
  text: string;
  rule: Rule | undefined;
  next: Piece | undefined;
}

/** How much matching the code may still cause. */
export interface Allowance {
  steps: number;
}

export class OutOfSteps extends Error {}

/** One pass of some rules over the pieces after `before`, as far as the offset `reach`. */
interface Round {
  before: Piece;
  reach: number;
}

/**
 * Cuts code into the pieces that Prism would, and returns the first. Prism's own loop works out anew for each
 * token what a grammar's rules are, and cannot be stopped.
 */
export function scan(code: string, rules: Rule[], allowance: Allowance): Piece | undefined {
  const before = pieceOf(0, "", undefined, pieceOf(0, code, undefined, undefined));
  applyRules(code, rules, { before, reach: code.length }, allowance);
  return before.next;
}

function pieceOf(start: number, text: string, rule: Rule | undefined, next: Piece | undefined): Piece {
  return { start, text, rule, next };
}

function applyRules(code: string, rules: Rule[], round: Round, allowance: Allowance): void {
  // Where quotes of several kinds overlap, the same text comes round again and again.
  for (let piece = round.before.next; piece && piece.start < round.reach; piece = piece.next) {
    if (!piece.rule && --allowance.steps < 0) throw new OutOfSteps();
  }
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index] as Rule;
    if (rule.greedy) matchAcrossPieces(code, rules, index, round, allowance);
    else matchWithinPieces(rule, round);
  }
}

function matchWithinPieces(rule: Rule, round: Round): void {
  for (let piece = round.before.next; piece && piece.start < round.reach; piece = piece.next) {
    if (piece.rule) continue;
    rule.pattern.lastIndex = 0;
    const match = rule.pattern.exec(piece.text);
    if (!match) continue;
    const from = tokenStart(match, rule);
    const to = match.index + match[0].length;
    if (from < to) piece = cutOut(piece, from, to, rule, round);
  }
}

function matchAcrossPieces(
  code: string,
  rules: Rule[],
  index: number,
  round: Round,
  allowance: Allowance,
): void {
  const rule = rules[index] as Rule;
  for (let piece = round.before.next; piece && piece.start < round.reach; piece = piece.next) {
    if (piece.rule) continue;
    rule.pattern.lastIndex = piece.start;
    const match = rule.pattern.exec(code);
    if (!match) return;
    const from = tokenStart(match, rule);
    const to = match.index + match[0].length;
    while (piece.next && piece.next.start <= from) piece = piece.next;
    // What starts inside a token, as a quote in a comment does, is no match.
    if (piece.rule || from >= to) continue;

    const tookInOthers = joinUpTo(piece, to, code);
    const end = piece.start + piece.text.length;
    piece = cutOut(piece, from - piece.start, to - piece.start, rule, round);
    if (!tookInOthers) continue;
    // What is left of those tokens is plain text again, which the earlier rules have yet to see.
    const again = { before: piece, reach: end };
    applyRules(code, rules.slice(0, index), again, allowance);
    round.reach = Math.max(round.reach, again.reach);
  }
}

function tokenStart(match: RegExpExecArray, rule: Rule): number {
  return match.index + (rule.lookbehind ? (match[1]?.length ?? 0) : 0);
}

/** Makes a piece take in all that start before `offset`, and the plain text after them. False if there are none. */
function joinUpTo(piece: Piece, offset: number, code: string): boolean {
  let last = piece;
  while (last.next && (last.next.start < offset || !last.next.rule)) last = last.next;
  if (last === piece) return false;
  piece.text = code.slice(piece.start, last.start + last.text.length);
  piece.next = last.next;
  return true;
}

/** Turns a part of a plain piece into a token, and returns that. The round goes on to the piece's end at least. */
function cutOut(piece: Piece, from: number, to: number, rule: Rule, round: Round): Piece {
  const { start, text } = piece;
  round.reach = Math.max(round.reach, start + text.length);
  if (to < text.length) piece.next = pieceOf(start + to, text.slice(to), undefined, piece.next);
  if (from > 0) {
    piece.text = text.slice(0, from);
    piece.next = pieceOf(start + from, text.slice(from, to), rule, piece.next);
    return piece.next;
  }
  piece.text = text.slice(0, to);
  piece.rule = rule;
  return piece;
}
