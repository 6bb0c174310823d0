import type { Code } from "@marquetry/core";
import { escapeHtml, propText } from "@marquetry/core/kit";
import { drawCode } from "../markdown/code.ts";
import type { Page } from "../page.ts";
import { drawBox } from "./parts.ts";

/** The title moves from the code's own bar to the fold's. */
export function drawFoldedCode(node: Code, page: Page): string {
  const { title, fold, ...props } = node.props ?? {};
  const box = drawBox({
    attributes: ' class="mq-code-fold"',
    fold,
    headingClasses: "mq-code-fold-title",
    heading: escapeHtml(propText(title) || node.lang || page.words("code")),
    body: drawCode({ ...node, props }, page),
  });
  return `${box}\n`;
}
