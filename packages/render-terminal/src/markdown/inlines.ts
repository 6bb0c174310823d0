import type { Image, Inline } from "@marquetry/core";
import { withHtmlRead } from "../html/inlines.ts";
import type { Page } from "../page.ts";
import { BREAK, DIM, PLAIN, type Span, type Style, span, styled } from "../text/spans.ts";
import { drawLink } from "./links.ts";
import { mathText } from "./math.ts";

export const CODE: Style = { color: "orange" };

export function drawInlines(nodes: readonly Inline[], page: Page, style: Style = PLAIN): Span[] {
  const spans = withHtmlRead(nodes).flatMap((node) => drawInline(node, page));
  return style === PLAIN ? spans : styled(spans, style);
}

function drawInline(node: Inline, page: Page): Span[] {
  switch (node.type) {
    case "text":
    case "html":
      return [span(node.value)];
    case "emphasis":
      return drawInlines(node.children, page, { italic: true });
    case "strong":
      return drawInlines(node.children, page, { bold: true });
    case "delete":
      return marked(drawInlines(node.children, page), { strike: true }, "~~", page);
    case "inlineCode":
      return marked([span(node.value)], CODE, "`", page);
    case "inlineMath":
      return [span(mathText(node.value, page, false), { italic: true })];
    case "break":
      return [BREAK];
    case "link":
      return drawLink(drawInlines(node.children, page), node.url, page, node.title);
    case "image":
      return drawImage(node, page);
    case "footnoteReference":
      return [page.footnotes.drawReference(node.identifier)];
    case "inlineComponent":
      return page.drawInlineComponent(node);
  }
}

/** In a style, or between two marks where no style shows. */
export function marked(spans: Span[], style: Style, mark: string, page: Page): Span[] {
  return page.hasStyles ? styled(spans, style) : [span(mark), ...spans, span(mark)];
}

function drawImage({ alt, url, title }: Image, page: Page): Span[] {
  const label = [span("▣\u00a0", DIM), span(alt.trim() || "Image", { italic: true })];
  return drawLink(label, url.startsWith("data:") ? "" : url, page, title);
}
