import { type Component, type OutlineEntry, outlineOf } from "@marquetry/core";
import { isGuide } from "@marquetry/core/kit";
import { tocEntries } from "@marquetry/render-kit";
import type { HtmlContext } from "../context.ts";
import { formulaText } from "../markdown/math.ts";
import { element } from "./parts.ts";

export function drawToc({ props }: Component, html: HtmlContext): string {
  const outline = outlineOf(html.document.tree, { steps: isGuide(html.document), formula: formulaText });
  const list = drawLevel(tocEntries(outline, props), html);
  const attributes = html.attributes("mq-toc", { "aria-label": html.words("table_of_contents") });
  return `<nav${attributes}>\n${element("p", "mq-toc-title", html.title())}${list}</nav>${html.body()}`;
}

function drawLevel(entries: OutlineEntry[], html: HtmlContext): string {
  const sections: { entry: OutlineEntry; below: OutlineEntry[] }[] = [];
  for (const entry of entries) {
    const open = sections.at(-1);
    if (open && entry.depth > open.entry.depth) open.below.push(entry);
    else sections.push({ entry, below: [] });
  }
  const items = sections.map(({ entry, below }) => {
    const link = `<a href="${html.url(`#${entry.id}`)}">${html.escape(entry.text)}</a>`;
    return `<li>${link}${drawLevel(below, html)}</li>\n`;
  });
  return items.length > 0 ? `<ul>\n${items.join("")}</ul>\n` : "";
}
