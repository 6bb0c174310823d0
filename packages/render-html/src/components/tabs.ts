import { bodyOf, type Component, isComponent, textOf, titleOf } from "@marquetry/core";
import { isGuide, TAB_COLORS } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { drawIcon, element } from "./parts.ts";

/** Every panel shows, under its label. A theme's script builds the bar of buttons from those labels. */
export function drawTabs(node: Component, html: HtmlContext): string {
  const title = element("p", "mq-title", html.title());
  const body = isGuide(html.document) ? html.render(withColors(bodyOf(node))) : html.body();
  return `${title}<div${html.attributes("mq-tabs")}>\n${body}</div>`;
}

/** Tabs without a colour take turns at those that the others left over. */
function withColors(children: Component["children"]): Component["children"] {
  const taken = new Set(children.map((child) => child.props?.color));
  const left = TAB_COLORS.filter((color) => !taken.has(color));
  const palette = left.length > 0 ? left : TAB_COLORS;
  let turn = 0;
  return children.map((child) => {
    if (!isComponent(child, "tab") || child.props.color) return child;
    return { ...child, props: { ...child.props, color: palette[turn++ % palette.length] } };
  });
}

export function drawTab(node: Component, html: HtmlContext): string {
  const title = titleOf(node);
  const label = (title && textOf(title).trim()) || html.words("tab", { number: html.index + 1 });
  const attributes = html.attributes("mq-tab-panel", {
    "data-label": label,
    "data-color": node.props.color,
    "data-selected": node.props.selected === true,
  });
  const heading = drawIcon(node.props.icon, html) + (html.title() || html.escape(label));
  return `<div${attributes}>\n<p class="mq-tab-label">${heading}</p>\n${html.body()}</div>`;
}
