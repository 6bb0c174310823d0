import { type Block, bodyOf, isComponent } from "@marquetry/core";
import { propText, unknownTexts } from "@marquetry/core/kit";
import { box, stretched } from "../layout/box.ts";
import { aligned, padded, stack } from "../layout/flow.ts";
import { drawBlock, drawBlocks } from "../markdown/blocks.ts";
import { drawLink } from "../markdown/links.ts";
import type { Page } from "../page.ts";
import { widestOf } from "../text/cells.ts";
import { DIM, joined, type Line, spaces, span } from "../text/spans.ts";
import { wrap } from "../text/wrap.ts";
import { type BlockDrawing, bodyContent, colorNamed, titleSpans } from "./parts.ts";

const NARROWEST_COLUMN = 28;
const GUTTER = 2;

/** For components with no look of their own. */
export const drawContents: BlockDrawing = (node, width, page) =>
  drawBlocks(node.children, width, page, node.props.align);

export const drawGrid: BlockDrawing = (node, width, page) => {
  const cells = bodyOf(node);
  const wanted = typeof node.props.columns === "number" ? node.props.columns : 2;
  const room = Math.floor((width + GUTTER) / (NARROWEST_COLUMN + GUTTER));
  const count = Math.max(1, Math.floor(Math.min(wanted, room, cells.length)));
  const cellWidth = Math.floor((width + GUTTER) / count) - GUTTER;
  const rows = [wrap(titleSpans(node, page), width)];
  for (let start = 0; start < cells.length; start += count) {
    rows.push(drawRow(cells.slice(start, start + count), cellWidth, page));
  }
  return cells.every(isBoxed) ? rows.flat() : stack(rows);
};

function isBoxed(block: Block | undefined): boolean {
  return isComponent(block, "card") || isComponent(block, "stat");
}

function drawRow(cells: Block[], width: number, page: Page): Line[] {
  const drawn = cells.map((cell) => drawBlock(cell, width, page));
  // Nothing can stand beside a picture, which leaves the cursor where it likes.
  const hasPicture = drawn.flat(2).some(({ graphic }) => graphic !== undefined);
  if (drawn.length === 1 || hasPicture) return stack(drawn);
  const height = Math.max(...drawn.map((lines) => lines.length));
  const columns = drawn.map((lines, index) => (isBoxed(cells[index]) ? stretched(lines, height) : lines));
  return Array.from({ length: height }, (_, row) =>
    columns.flatMap((lines, index) => [spaces(index > 0 ? GUTTER : 0), ...padded(lines[row] ?? [], width)]),
  );
}

export const drawCard: BlockDrawing = (node, width, page) => {
  const color = colorNamed(node.props.variant);
  const href = propText(node.props.href);
  const link = href ? [span("→\u00a0", DIM), ...drawLink([], href, page)] : [];
  return box({ title: titleSpans(node, page), border: color ? { color } : DIM }, width, (inner) => [
    ...bodyContent(node, page)(inner),
    ...aligned(wrap(link, inner), inner, node.props.align),
  ]);
};

export const drawHero: BlockDrawing = (node, width, page) =>
  box({ border: { color: "purple" } }, width, (inner) => [[], ...drawContents(node, inner, page), []]);

export const drawStat: BlockDrawing = (node, width, page) =>
  box({}, width, (inner) => [
    ...aligned(wrap(titleSpans(node, page, "", { bold: true, color: "blue" }), inner), inner, "center"),
    ...drawBlocks(bodyOf(node), inner, page, "center"),
  ]);

export const drawDivider: BlockDrawing = (node, width, page) =>
  stack([aligned(wrap([span("─── ◆ ───", DIM)], width), width, "center"), drawContents(node, width, page)]);

export const drawActions: BlockDrawing = (node, width, page) => {
  const buttons = node.children.flatMap((block): Block[] =>
    block.type === "paragraph" && node.props.stack
      ? block.children.map((child) => ({ ...block, children: [child] }))
      : [block],
  );
  const drawn = buttons.map((block) => drawBlock(block, width, page));
  const row = joined(drawn.flat(), spaces(GUTTER));
  const fits = !node.props.stack && drawn.every(({ length }) => length <= 1) && widestOf([row]) <= width;
  return fits
    ? aligned([row], width, node.props.align)
    : drawn.flatMap((lines) => aligned(lines, width, node.props.align));
};

/** A plain box, with what the component would surely have shown. */
export const drawUnknown: BlockDrawing = (node, width, page) => {
  const title = joined([titleSpans(node, page), [span(node.name, DIM)]], span(" · ", DIM));
  const address = propText(node.props.href ?? node.props.src);
  return box({ title }, width, (inner) => [
    ...unknownTexts(node).flatMap((text) => wrap([span(text)], inner)),
    ...bodyContent(node, page)(inner),
    ...wrap(drawLink([], address, page), inner),
  ]);
};
