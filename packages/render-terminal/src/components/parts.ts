import { bodyOf, type Component, titleOf } from "@marquetry/core";
import type { Content } from "../layout/flow.ts";
import { drawBlocks } from "../markdown/blocks.ts";
import { drawInlines } from "../markdown/inlines.ts";
import type { Page } from "../page.ts";
import { BOLD, type Color, type Line, type Span, type Style, span } from "../text/spans.ts";

export type BlockDrawing = (node: Component, width: number, page: Page) => Line[];

/** The names that tabs, badges, buttons and cards give to colours. */
const COLOR_NAMES: Record<Color, string[]> = {
  blue: ["blue", "info", "note", "primary"],
  green: ["green", "emerald", "ok", "success", "tip"],
  yellow: ["yellow", "amber", "warn", "warning", "caution"],
  red: ["red", "rose", "danger", "error"],
  purple: ["purple", "violet", "pink", "secondary", "accent"],
  cyan: ["cyan", "tertiary"],
  orange: ["orange"],
};

export function colorNamed(name: unknown): Color | undefined {
  return (Object.keys(COLOR_NAMES) as Color[]).find((color) => COLOR_NAMES[color].includes(String(name)));
}

export function titleSpans(node: Component, page: Page, fallback = "", style: Style = BOLD): Span[] {
  const title = drawInlines(titleOf(node)?.children ?? [], page, style);
  return title.length > 0 || !fallback ? title : [span(fallback, style)];
}

export function bodyContent(node: Component, page: Page): Content {
  return (width) => drawBlocks(bodyOf(node), width, page, node.props.align);
}
