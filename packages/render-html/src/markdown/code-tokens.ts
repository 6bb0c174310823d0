import type { HighlightToken } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/internal";

export function drawTokens(tokens: HighlightToken[]): string {
  let html = "";
  for (const token of tokens) {
    html +=
      typeof token === "string" ? escapeHtml(token) : drawSpan(token.classes, drawTokens(token.children));
  }
  return html;
}

/** One string for each line. A token that crosses a line end is closed there and opened again. */
export function drawLines(tokens: HighlightToken[]): string[] {
  const lines = [""];
  for (const token of tokens) {
    const parts =
      typeof token === "string"
        ? escapeHtml(token).split("\n")
        : drawLines(token.children).map((part) => part && drawSpan(token.classes, part));
    for (const [index, part] of parts.entries()) {
      if (index === 0) lines[lines.length - 1] += part;
      else lines.push(part);
    }
  }
  return lines;
}

function drawSpan(classes: string[], content: string): string {
  const names = classes.length === 1 ? (classes[0] as string) : classes.join(" ");
  return `<span class="token ${escapeHtml(names)}">${content}</span>`;
}
