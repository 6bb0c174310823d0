import type { AnyComponent } from "@marquetry/core";
import { propText, wikilinkLabel, wikilinkUrl } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { joinClasses } from "../text/attributes.ts";
import { drawIcon } from "./parts.ts";

const CSS_COLOR = /^(?:#?\w+|(?:rgba?|hsla?|oklch|var)\([\w\s.,%/-]+\))$/;

/** What a small component says, whether that was written as its title or as its body. */
export interface Label {
  html: string;
  text: string;
}

export function drawBadge({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  return `<span${html.attributes(joinClasses("mq-badge", propText(props.variant)))}>${label.html}</span>`;
}

export function drawButton({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  const attributes = html.attributes(joinClasses("mq-btn", propText(props.variant)), { href: props.href });
  return `<a${attributes}>${drawIcon(props.icon, html)}${label.html || html.escape(props.href)}</a>`;
}

export function drawNamedIcon({ props }: AnyComponent, html: HtmlContext, label: Label): string {
  const icon = drawIcon(props.name, html);
  const color = propText(props.color);
  const attributes = html.attributes("mq-inline-icon", {
    ...(icon && { role: "img", "aria-label": props.label ?? props.name, title: props.label }),
    style: CSS_COLOR.test(color) ? `color: ${color}` : undefined,
  });
  return `<span${attributes}>${icon}</span>${label.html}`;
}

/**
 * A site turns wikilinks into links before they are drawn.
 * Without one, the note is taken to be beside this one.
 */
export function drawWikilink(node: AnyComponent, html: HtmlContext, label: Label): string {
  const attributes = html.attributes("mq-wikilink", { href: wikilinkUrl(node) });
  return `<a${attributes}>${label.html || html.escape(wikilinkLabel(node.props))}</a>`;
}

export function inTag(tag: string): (node: AnyComponent, html: HtmlContext, label: Label) => string {
  return (_node, html, label) => `<${tag}${html.attributes()}>${label.html}</${tag}>`;
}
