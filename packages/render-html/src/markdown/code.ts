import type { Code, HighlightToken, InlineCode } from "@marquetry/core";
import { escapeHtml, propText } from "@marquetry/core/kit";
import { markText, readDiff } from "@marquetry/render-kit";
import type { Page } from "../page.ts";
import { drawIdentity, drawProps } from "../text/attributes.ts";
import { codeMarkers } from "./annotations.ts";
import { decorateLines, hasLineProps } from "./code-lines.ts";
import { drawLines, drawTokens } from "./code-tokens.ts";
import { drawInlines } from "./inlines.ts";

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
    (Array.isArray(node.props?.hidden) ? drawRevealSwitch(page) : "") +
    (codeFrames
      ? `<button class="mq-code-copy" type="button">${escapeHtml(page.words("copy"))}</button>`
      : "");
  return (
    `<div${drawIdentity(node, page, classes)} data-lang="${lang || "text"}">` +
    `<div class="mq-code-head">${head}</div><pre tabindex="0">${code}</pre></div>\n`
  );
}

function drawRevealSwitch(page: Page): string {
  const label = escapeHtml(page.words("show_hidden_lines"));
  return `<label class="mq-code-reveal"><input type="checkbox" />${label}</label>`;
}

export function drawInlineCode(node: InlineCode, page: Page): string {
  const lang = propText(node.props?.lang);
  const tokens = lang ? highlight({ ...node, type: "code", lang }, page) : undefined;
  const content = tokens ? drawTokens(tokens) : escapeHtml(node.value);
  return `<code${drawProps(node, page, lang && `language-${lang}`)}>${content}</code>`;
}

function drawContent(node: Code, page: Page): string {
  const markers = codeMarkers.get(node);
  if (node.value === "" && !markers) return node.data?.blank ? "\n" : "";
  // Without frames or colours, a `diff` block is plain code, as CommonMark has it.
  const { codeFrames, highlight: coloured } = page.options;
  const diff = codeFrames || coloured ? readDiff(node.value, node.lang ?? "") : undefined;
  const shown = diff ? { ...node, value: diff.code, lang: diff.lang ?? null } : node;
  const tokens = markText(highlight(shown, page) ?? [shown.value], shown, page.safe);
  if (!diff && !markers && !hasLineProps(node)) return `${drawTokens(tokens)}\n`;
  const lines = drawLines(tokens).map(
    (line, index) => line + drawInlines(markers?.[index] ?? [], page.document.tree, page),
  );
  return decorateLines(lines, node, diff);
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
