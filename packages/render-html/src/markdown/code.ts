import type { Code, HighlightToken } from "@marquetry/core";
import type { Page } from "../page.ts";
import { drawIdentity } from "../text/attributes.ts";
import { escapeHtml, propText } from "../text/escape.ts";
import { readDiff } from "./code-diff.ts";
import { decorateLines, hasLineProps } from "./code-lines.ts";
import { markText } from "./code-text-marks.ts";
import { drawLines, drawTokens } from "./code-tokens.ts";

const COPY_BUTTON = '<button class="mq-code-copy" type="button">Copy</button>';

export function drawCode(node: Code, page: Page): string {
  const lang = escapeHtml(node.lang ?? "");
  const wraps = node.props?.wrap === true ? " data-wrap" : "";
  const code = `<code${lang && ` class="language-${lang}"`}${wraps}>${drawContent(node, page)}</code>`;
  const title = escapeHtml(propText(node.props?.title));
  const { codeFrames } = page.options;
  if (!codeFrames && !title) return `<pre${drawIdentity(node, page)}>${code}</pre>\n`;

  const classes = lang.toLowerCase() === "mermaid" ? "mq-code-block mq-diagram" : "mq-code-block";
  const head =
    (title && `<span class="mq-code-title">${title}</span>`) +
    `<span class="mq-code-lang">${lang}</span>` +
    (codeFrames ? COPY_BUTTON : "");
  return (
    `<div${drawIdentity(node, page, classes)} data-lang="${lang || "text"}">` +
    `<div class="mq-code-head">${head}</div><pre tabindex="0">${code}</pre></div>\n`
  );
}

function drawContent(node: Code, page: Page): string {
  if (node.value === "") return node.data?.blank ? "\n" : "";
  // Without frames or colours, a `diff` block is plain code, as CommonMark has it.
  const { codeFrames, highlight: coloured } = page.options;
  const diff = codeFrames || coloured ? readDiff(node.value, node.lang ?? "") : undefined;
  const shown = diff ? { ...node, value: diff.code, lang: diff.lang ?? null } : node;
  const tokens = markText(highlight(shown, page) ?? [shown.value], shown, page.safe);
  if (diff || hasLineProps(node)) return decorateLines(drawLines(tokens), node, diff);
  return `${drawTokens(tokens)}\n`;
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
