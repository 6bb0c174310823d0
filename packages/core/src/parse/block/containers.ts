import { LIMITS } from "../../limits.ts";
import type { BlockRule, Opening } from "../../plugin/syntax.ts";
import type { Block, Component, Node, NodeData, Point } from "../../tree/nodes.ts";
import { isComponent } from "../../tree/walk.ts";
import { commonMarkBlocks } from "../engine.ts";
import type { Owned } from "../grammar.ts";
import { TOO_DEEP, unclosed } from "../page.ts";
import type { BlockState } from "./block-state.ts";
import { type Extent, readBody } from "./bodies.ts";
import { bodyText } from "./body-text.ts";
import { finishCode } from "./code.ts";
import { includeNamedFile } from "./included.ts";
import { runEngineRule } from "./interrupts.ts";

/** Offers a line to the dialect's syntaxes, and reads the block that one of them opens. */
export function readOpener(state: BlockState, line: number): boolean {
  const rules = state.grammar.blockRules(state.firstCodeOf(line));
  if (rules.length === 0) return false;
  const { reading } = state;
  const text = state.lineAt(line);
  for (const owned of rules) {
    const opening = reading.askToOpen(owned, text);
    if (!opening) continue;
    if (endsSection(state, line, opening)) return true;
    if (opening.body && state.depth >= LIMITS.nesting) {
      reading.report(TOO_DEEP, text.start);
      return false;
    }
    readOpened(state, line, opening, owned);
    return true;
  }
  return false;
}

/** A section's opener first ends the section before it, and is then read again. */
function endsSection(state: BlockState, line: number, { body }: Opening): boolean {
  if (body?.kind !== "section") return false;
  const frame = state.frames.findLast((open) => open.kind === "section" && open.key === body.key);
  if (frame) state.closing = { frame, line, start: state.blockStart, end: state.blockStart };
  return frame !== undefined;
}

function readOpened(
  state: BlockState,
  line: number,
  opening: Opening,
  { syntax, rule }: Owned<BlockRule>,
): void {
  const { file, reading } = state;
  const start = state.blockStart;
  const end = Math.max(start + 1, Math.min(opening.end ?? state.endOf(line), state.endOf(state.endLine - 1)));
  const column = state.columnOf(line);
  const { body } = opening;
  // A wrapper that leaves no trace still needs a node to collect its body.
  const node: Block = opening.node ?? { type: "blockquote", children: [] };
  const siblings = state.parent.children as Node[];
  const markers: NodeData["markers"] = { open: file.position(start, end) };
  if (syntax) node.data = { syntax, markers, ...node.data };

  let extent: Extent = { start: end, end, closed: true };
  if (body?.kind === "quoted") {
    state.quotedComponent = node as Component;
    runEngineRule(commonMarkBlocks.blockquote, state, line);
    extent.end = state.endOf(state.line - 1);
  } else {
    state.append(node, start, end);
    if (body) extent = readBody(state, node, body, { rule, line, end });
    else {
      if (isComponent(node, "include")) includeNamedFile(state, node, start);
      if (node.type === "code" && node.value === "" && node.props?.include) finishCode(state, node, start);
      state.resumeAt(end);
    }
    if (extent.closer) markers.close = file.position(extent.closer.start, extent.closer.end);
    if (node.position)
      node.position.end = markers.close?.end ?? endOf(node, file.point(Math.max(end, extent.end)));
  }
  if (!extent.closed && body && "closer" in body) {
    reading.report(opening.unclosed ?? unclosed(state.src.slice(start, end), body.closer), { start, end });
  }

  const text = bodyText(state, extent, body?.kind === "raw" ? column : undefined);
  if (isComponent(node, "demo") && body) node.props.source ??= text.text();
  const replacement = opening.finish && reading.ask(syntax, start, () => opening.finish?.(text, reading));
  const blocks = replacement ?? (opening.node ? undefined : (node as Component).children);
  if (!blocks) return;
  siblings.pop();
  for (const block of blocks) {
    block.position ??= node.position;
    if (syntax && replacement?.length === 1 && !block.data?.markers)
      block.data = { syntax, markers, ...block.data };
    siblings.push(block);
  }
}

/** A fence that is never closed takes in the blank lines after the body's text. */
function endOf(node: Block, textEnd: Point): Point {
  const last = "children" in node && !node.data?.file ? node.children.at(-1)?.position?.end : undefined;
  return last && last.offset > textEnd.offset ? last : textEnd;
}
