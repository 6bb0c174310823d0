import type { HighlightToken } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";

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
    if (typeof token === "string") continueLines(lines, escapeHtml(token));
    else continueWithSpan(lines, token.classes, drawLines(token.children));
  }
  return lines;
}

function continueLines(lines: string[], html: string): void {
  let start = 0;
  for (let end = html.indexOf("\n"); end >= 0; end = html.indexOf("\n", start)) {
    lines[lines.length - 1] += html.slice(start, end);
    lines.push("");
    start = end + 1;
  }
  lines[lines.length - 1] += html.slice(start);
}

function continueWithSpan(lines: string[], classes: string[], parts: string[]): void {
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index];
    if (index > 0) lines.push("");
    if (part) lines[lines.length - 1] += drawSpan(classes, part);
  }
}

function drawSpan(classes: string[], content: string): string {
  const names = classes.length === 1 ? (classes[0] as string) : classes.join(" ");
  return `<span class="token ${escapeHtml(names)}">${content}</span>`;
}
