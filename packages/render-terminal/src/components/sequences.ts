import { bodyOf, type Component, isComponent } from "@marquetry/core";
import { propText } from "@marquetry/core/kit";
import { clockTime, numberedSteps } from "@marquetry/render-kit";
import { bottomBorder, box } from "../layout/box.ts";
import { hang, stack } from "../layout/flow.ts";
import { drawBlock } from "../markdown/blocks.ts";
import { drawCode } from "../markdown/code.ts";
import type { Page } from "../page.ts";
import { DIM, joined, type Line, span } from "../text/spans.ts";
import { wrap } from "../text/wrap.ts";
import { type BlockDrawing, bodyContent, colorNamed, titleSpans } from "./parts.ts";

/** Every panel shows, each under its label, in one frame. */
export const drawTabs: BlockDrawing = (node, width, page) => {
  const panels = bodyOf(node).map((child, index) => {
    const isOurs = isComponent(child, "tab") && !page.context.registry.drawing("terminal", "tab");
    return isOurs ? drawPanel(child, `Tab ${index + 1}`, width, page) : drawBlock(child, width, page);
  });
  const lines = wrap(titleSpans(node, page), width);
  const bottom = bottomBorder(width, DIM)[0]?.text;
  for (const [top, ...rest] of panels) {
    if (!top) continue;
    const joins = lines.at(-1)?.[0]?.text === bottom && top[0]?.text.startsWith("╭");
    if (joins) lines.pop();
    lines.push(joins ? asDivider(top) : top);
    for (const line of rest) lines.push(line);
  }
  return lines;
};

function asDivider(border: Line): Line {
  const last = border.length - 1;
  return border.map((part, index) => {
    const text = index === 0 ? part.text.replace("╭", "├") : part.text;
    return { ...part, text: index === last ? text.replace("╮", "┤") : text };
  });
}

export const drawTab: BlockDrawing = (node, width, page) => drawPanel(node, "Tab", width, page);

function drawPanel(node: Component, fallback: string, width: number, page: Page): Line[] {
  const title = titleSpans(node, page, fallback, {
    bold: true,
    color: colorNamed(node.props.color) ?? "blue",
  });
  const [code, ...others] = bodyOf(node);
  // One frame is enough for a panel of nothing but code.
  if (code?.type === "code" && others.length === 0 && !code.props?.title)
    return drawCode(code, width, page, title);
  return box({ title }, width, bodyContent(node, page));
}

export const drawSteps: BlockDrawing = (node, width, page) =>
  stack([
    wrap(titleSpans(node, page), width),
    ...numberedSteps(node).map((step) => drawBlock(step, width, page)),
  ]);

export const drawStep: BlockDrawing = (node, width, page) => {
  const { number = 1, seconds } = node.props;
  const sign = number === "*" ? "★" : propText(number);
  const badge = span(page.hasStyles ? ` ${sign} ` : `(${sign})`, {
    color: "blue",
    bold: true,
    inverse: true,
  });
  const time = typeof seconds === "number" ? [span(`▸\u00a0${clockTime(seconds)}`, DIM)] : [];
  const title = joined([titleSpans(node, page), time]);
  const content = (inner: number): Line[] => [...wrap(title, inner), ...bodyContent(node, page)(inner)];
  return hang([badge, span(" ")], width, content, [span(" │", DIM)]);
};
