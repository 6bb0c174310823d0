import { type Block, bodyOf, type ListItem } from "@marquetry/core";
import { filetreeItem } from "@marquetry/render-kit";
import { box } from "../layout/box.ts";
import { hang } from "../layout/flow.ts";
import { drawBlock } from "../markdown/blocks.ts";
import { drawInlines } from "../markdown/inlines.ts";
import type { Page } from "../page.ts";
import { DIM, joined, type Line, PLAIN, span } from "../text/spans.ts";
import { wrap } from "../text/wrap.ts";
import { type BlockDrawing, titleSpans } from "./parts.ts";

export const drawFiletree: BlockDrawing = (node, width, page) =>
  box({ title: titleSpans(node, page) }, width, (inner) =>
    bodyOf(node).flatMap((block) =>
      block.type === "list"
        ? block.children.flatMap((item) => drawEntry(item, inner, page))
        : drawBlock(block, inner, page),
    ),
  );

function drawEntry(item: ListItem, width: number, page: Page): Line[] {
  const { name, comment, below, isFolder } = filetreeItem(item);
  const entry = joined(
    [
      drawInlines(name, page, isFolder ? { bold: true, color: "blue" } : PLAIN),
      drawInlines(comment, page, { dim: true, italic: true }),
    ],
    span(page.hasStyles ? " " : " — "),
  );
  return [...wrap(entry, width), ...below.flatMap((block) => drawBranches(block, width, page))];
}

function drawBranches(block: Block, width: number, page: Page): Line[] {
  if (block.type !== "list") return drawBlock(block, width, page);
  return block.children.flatMap((item, index) => {
    const isLast = index === block.children.length - 1;
    const branch = [span(isLast ? "└── " : "├── ", DIM)];
    return hang(branch, width, (inner) => drawEntry(item, inner, page), isLast ? [] : [span("│", DIM)]);
  });
}
