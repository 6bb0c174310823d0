import type { Component } from "@marquetry/core";
import { propText } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { joinClasses } from "../text/attributes.ts";
import { alignment } from "./layout.ts";
import { drawIcon, element } from "./parts.ts";

const ARROW = '<span class="mq-link-card-arrow" aria-hidden="true">→</span>';
const INTERACTIVE = /<(?:a|button|details|input|iframe|video)[\s>]/i;

export function drawCard({ props }: Component, html: HtmlContext): string {
  const { href } = props;
  const classes = joinClasses("mq-card", propText(props.variant));
  const title = html.title();
  const body = html.body();
  const heading = (label: string): string =>
    element("p", "mq-card-title", drawIcon(props.icon, html) + label);
  const box = (content: string): string =>
    `<div${html.attributes(classes, alignment(props))}>\n${content}</div>`;

  if (href === undefined) return box(heading(title) + body);

  // A link cannot hold links or controls, so such a card is a box with one link in it.
  if (INTERACTIVE.test(title + body)) {
    const link = (label: string): string => `<a class="mq-card-link" href="${html.url(href)}">${label}</a>`;
    if (title && !INTERACTIVE.test(title)) return box(heading(link(title)) + body);
    return box(`${heading(title)}${body}<p>${link(html.escape(href))}</p>\n`);
  }

  const attributes = html.attributes(`${classes} mq-link-card`, { href, ...alignment(props) });
  const content = heading(title || (body ? "" : html.escape(href))) + body;
  return `<a${attributes}>\n<div class="mq-link-card-body">\n${content}</div>\n${ARROW}</a>`;
}
