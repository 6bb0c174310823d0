import type { List, ListItem } from "@marquetry/core";
import { hang, stack } from "../layout/flow.ts";
import type { Page } from "../page.ts";
import { type Line, type Span, span } from "../text/spans.ts";
import { drawBlock, drawBlocks } from "./blocks.ts";

const BULLETS = ["•", "◦", "▪"];

export function drawList(list: List, width: number, page: Page): Line[] {
  const first = list.start ?? 1;
  const digits = String(first + list.children.length - 1).length;
  const bullet = BULLETS[page.listDepth % BULLETS.length];
  const loose = list.spread || list.children.some((item) => item.spread);

  page.listDepth++;
  const items = list.children.map((item, index) => {
    const sign = list.ordered ? `${String(first + index).padStart(digits)}.` : bullet;
    const checkbox = checkboxOf(item);
    const marker = list.ordered || checkbox.length === 0 ? [span(`${sign} `, { color: "blue" })] : [];
    return hang([...marker, ...checkbox], width, (inner) =>
      loose
        ? drawBlocks(item.children, inner, page)
        : item.children.flatMap((block) => drawBlock(block, inner, page)),
    );
  });
  page.listDepth--;
  return loose ? stack(items) : items.flat();
}

function checkboxOf({ checked }: ListItem): Span[] {
  if (typeof checked !== "boolean") return [];
  return [checked ? span("☑ ", { color: "green" }) : span("☐ ")];
}
