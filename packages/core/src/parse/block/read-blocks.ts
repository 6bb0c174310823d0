import { LIMITS } from "../../limits.ts";
import { joinPath } from "../../text/paths.ts";
import type { SourceFile } from "../../text/source-file.ts";
import type { Root } from "../../tree/nodes.ts";
import { commonMarkBlocks, engine } from "../engine.ts";
import { type Page, TOO_DEEP } from "../page.ts";
import { BlockState } from "./block-state.ts";
import { readCloser } from "./closers.ts";
import { readFence, readIndentedCode } from "./code.ts";
import { readOpener } from "./containers.ts";
import { readDefinition } from "./definition.ts";
import { readFourSpaceList } from "./four-space-list.ts";
import { readAtxHeading } from "./heading.ts";
import { readHtml } from "./html.ts";
import { appendIncludes } from "./included.ts";
import { interrupts, runEngineRule } from "./interrupts.ts";
import { readParagraph } from "./paragraph.ts";
import { readTable } from "./table.ts";

export function readFileBlocks(page: Page, file: SourceFile, root: Root, firstLine: number): void {
  const state = new BlockState(page, file, [root], [joinPath("", file.name ?? "")]);
  readBlocks(state, firstLine, state.lineMax, state.loose);
  appendIncludes(state);
}

/**
 * Reads blocks into the innermost open node until the lines run out, one is outdented, or a closer is found.
 * A container's end is found by reading its body, never by scanning ahead: so fences protect their content,
 * and time stays linear. With `dedent`, each run of text between markers sets its own left margin.
 */
export function readBlocks(state: BlockState, startLine: number, endLine: number, dedent = false): void {
  const outerEnd = state.endLine;
  const hasIndentedCode = state.grammar.markdown.indentedCode !== false;
  const freshMargin = dedent ? Number.POSITIVE_INFINITY : state.blkIndent;
  let margin = freshMargin;
  state.endLine = endLine;
  state.line = startLine;

  while (!state.closing) {
    while (state.line < endLine && state.isEmpty(state.line)) state.line++;
    const line = state.line;
    if (line >= endLine || state.indentOf(line) < 0) break;
    state.blockStart = state.startOf(line);

    if (!state.isTooIndented(line) && (readCloser(state, line) || readOpener(state, line))) {
      margin = freshMargin;
      continue;
    }
    margin = Math.min(margin, state.columnOf(line));
    if (hasIndentedCode && state.columnOf(line) - margin >= 4) readIndentedCode(state, line, margin + 4);
    else if (!readCommonMark(state, line)) readParagraph(state, line);
  }
  state.endLine = outerEnd;
}

function readCommonMark(state: BlockState, line: number): boolean {
  if (readTable(state, line)) return true;
  const first = state.src[state.blockStart] as string;
  switch (first) {
    case "`":
    case "~":
      return readFence(state, line);
    case "#":
      return readAtxHeading(state, line);
    case "<":
      return readHtml(state, line);
    case "[":
      return readDefinition(state, line);
    case ">":
      return readNested(state, line, commonMarkBlocks.blockquote);
    case "_":
    case "*":
    case "-":
      return runEngineRule(commonMarkBlocks.rule, state, line) || readList(state, line);
    default:
      return (first === "+" || (first >= "0" && first <= "9")) && readList(state, line);
  }
}

function readList(state: BlockState, line: number): boolean {
  const fourSpaces = readFourSpaceList as typeof commonMarkBlocks.list;
  return readNested(state, line, state.grammar.markdown.fourSpaceLists ? fourSpaces : commonMarkBlocks.list);
}

function readNested(state: BlockState, line: number, rule: typeof commonMarkBlocks.list): boolean {
  if (state.depth < LIMITS.nesting) return runEngineRule(rule, state, line);
  if (runEngineRule(rule, state, line, true)) state.reading.report(TOO_DEEP, state.blockStart);
  return false;
}

/** The content of a list item or a quote, as markdown-it's rules ask for it. */
function readEngineContainer(state: BlockState, startLine: number, endLine: number): void {
  if (state.parent.type === "listItem") {
    readBlocks(state, startLine, endLine);
    return;
  }
  const firstLine = state.quotedComponent ? startLine + 1 : startLine;
  // The marker stood where a paragraph could have, so the next line may continue it without `>`.
  if (state.quotedComponent && firstLine < endLine && state.columnOf(firstLine) < 0)
    state.sCount[firstLine] = 0;
  state.quotedComponent = undefined;

  // A closer inside a quote cannot close what was opened outside it.
  const frames = state.frames;
  state.frames = [];
  state.quoteDepth++;
  readBlocks(state, firstLine, endLine);
  state.quoteDepth--;
  state.frames = frames;
}

engine.block.tokenize = (state, startLine, endLine) =>
  readEngineContainer(state as BlockState, startLine, endLine);
engine.block.ruler.enableOnly([]);
engine.block.ruler.push("interrupts", (state, line) => interrupts(state as BlockState, line), {
  alt: ["blockquote", "reference"],
});
engine.block.ruler.push(
  "ends-list",
  (state, line, endLine) =>
    (state as BlockState).closing !== undefined || commonMarkBlocks.rule(state, line, endLine, true),
  { alt: ["list"] },
);
