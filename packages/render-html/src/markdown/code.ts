import type { Code, HighlightToken } from "@marquetry/core";
import type { Page } from "../page.ts";
import { drawIdentity } from "../text/attributes.ts";
import { escapeHtml, propText } from "../text/escape.ts";
import { drawLines, drawTokens } from "./code-tokens.ts";

const COPY_BUTTON = '<button class="mq-code-copy" type="button">Copy</button>';

export function drawCode(node: Code, page: Page): string {
  const lang = escapeHtml(node.lang ?? "");
  const code = `<code${lang && ` class="language-${lang}"`}>${drawContent(node, page)}</code>`;
  const title = escapeHtml(propText(node.props?.title));
  const { codeFrames } = page.options;
  if (!codeFrames && !title) return `<pre${drawIdentity(node, page)}>${code}</pre>\n`;

  const head =
    (title && `<span class="mq-code-title">${title}</span>`) +
    `<span class="mq-code-lang">${lang}</span>` +
    (codeFrames ? COPY_BUTTON : "");
  return (
    `<div${drawIdentity(node, page, "mq-code-block")} data-lang="${lang || "text"}">` +
    `<div class="mq-code-head">${head}</div><pre tabindex="0">${code}</pre></div>\n`
  );
}

function drawContent(node: Code, page: Page): string {
  if (node.value === "") return node.data?.blank ? "\n" : "";
  const tokens = highlight(node, page) ?? [node.value];
  const { marks, lineNumbers } = node.props ?? {};
  if (!marks && !lineNumbers) return `${drawTokens(tokens)}\n`;

  const marked = new Set(Array.isArray(marks) ? marks : []);
  const firstNumber = typeof lineNumbers === "number" ? lineNumbers : 1;
  let html = "";
  for (const [index, line] of drawLines(tokens).entries()) {
    const classes = marked.has(index + 1) ? "mq-line mq-line-marked" : "mq-line";
    const number = lineNumbers ? ` data-line="${firstNumber + index}"` : "";
    html += `<span class="${classes}"${number}>${line}\n</span>`;
  }
  return html;
}

function highlight(node: Code, page: Page): HighlightToken[] | undefined {
  if (!page.options.highlight || !node.lang) return undefined;
  try {
    return page.registry.highlighter?.highlight(node.value, node.lang);
  } catch (error) {
    const plugin = page.registry.ownerOf("highlighter");
    const message = `The plugin "${plugin}" failed to highlight this code: ${String(error)}`;
    page.report({ id: "plugin-failed", message, hint: "It is shown plain. Tell the plugin's author." }, node);
    return undefined;
  }
}
