import { isComponent } from "../../tree/walk.ts";
import { commonMarkBlocks } from "../engine.ts";
import type { BlockState } from "./block-state.ts";
import { findCloser } from "./closers.ts";
import { fenceAt } from "./code.ts";
import { itemInterrupts } from "./four-space-list.ts";
import { atxDepth } from "./heading.ts";

type EngineRule = typeof commonMarkBlocks.list;

/** A whole link definition on one line. */
const DEFINITION = /^\[[^[\]]+\]:[ \t]*\S+(?:[ \t]+(?:".*"|'.*'|\(.*\)))?[ \t]*$/;

/** Runs one of markdown-it's rules, which would refuse a deeply indented line, as if the margin were there. */
export function runEngineRule(rule: EngineRule, state: BlockState, line: number, probe = false): boolean {
  const margin = state.blkIndent;
  if (state.loose && state.indentOf(line) >= 4) state.blkIndent = state.columnOf(line);
  const matched = rule(state, line, state.endLine, probe);
  state.blkIndent = margin;
  return matched;
}

/** Whether a line starts a block even with no blank line above it. */
export function interrupts(state: BlockState, line: number): boolean {
  if (state.isTooIndented(line)) return false;
  if (isMarker(state, line)) return true;
  const first = state.src[state.startOf(line)] as string;
  switch (first) {
    case "`":
    case "~":
      return fenceAt(state, line) !== undefined;
    case "#":
      return atxDepth(state, line) > 0;
    case ">":
      return true;
    case "[":
      return state.grammar.markdown.looseDefinitions === true && DEFINITION.test(state.lineAt(line).text);
    case "<":
      return runEngineRule(commonMarkBlocks.html, state, line, true) && !startsText(state, line);
    case "_":
    case "*":
    case "-":
      return runEngineRule(commonMarkBlocks.rule, state, line, true) || startsItem(state, line);
    default:
      if (startsStep(state, line)) return true;
      return (first === "+" || (first >= "0" && first <= "9")) && startsItem(state, line);
  }
}

function startsItem(state: BlockState, line: number): boolean {
  if (state.grammar.markdown.fourSpaceLists) return itemInterrupts(state, line);
  return runEngineRule(commonMarkBlocks.list, state, line, true);
}

/** Elsewhere only `1.` ends a paragraph. Among steps every number does, as a step's body need not be indented. */
function startsStep(state: BlockState, line: number): boolean {
  return isComponent(state.ancestors.at(-1), "steps") && /^\d{1,9}\. /.test(state.lineAt(line).text);
}

/** Whether a line is one of the dialect's openers or closers. */
export function isMarker(state: BlockState, line: number): boolean {
  const rules = state.grammar.blockRules(state.firstCodeOf(line));
  if (rules.length === 0) return false;
  const closer = findCloser(state, line);
  // A closer that may stand in a line of text could belong to an opener earlier in the paragraph.
  if (closer) return closer.frame !== undefined || closer.rule.trailingCloser === undefined;

  const { reading } = state;
  const text = state.lineAt(line);
  reading.probing = true;
  const opens = rules.some((owned) => owned.rule.interrupts !== false && reading.askToOpen(owned, text));
  reading.probing = false;
  return opens;
}

export function startsText(state: BlockState, line: number): boolean {
  const { reading } = state;
  const text = state.lineAt(line);
  return state.grammar
    .blockRules(state.firstCodeOf(line))
    .some(
      ({ syntax, rule }) =>
        rule.startsText && reading.ask(syntax, text.start, () => rule.startsText?.(text, reading)),
    );
}
