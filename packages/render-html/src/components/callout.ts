import { type Component, titleOf } from "@marquetry/core";
import { CALLOUT_NAMES, propText } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { joinClasses } from "../text/attributes.ts";
import { CALLOUT_STYLES } from "./callout-styles.ts";
import { drawBox, drawIcon, element } from "./parts.ts";

const ICON_ATTRIBUTES =
  'class="mq-callout-icon" viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" ' +
  'stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round" aria-hidden="true"';

export function drawCallout(node: Component, html: HtmlContext): string {
  const { props } = node;
  const kind = CALLOUT_NAMES.get(propText(props.kind)) ?? "note";
  const { variant, icon, onGitHub } = CALLOUT_STYLES[kind];
  const classes = joinClasses(
    `mq-callout mq-callout-${kind} ${variant}`,
    onGitHub && `markdown-alert markdown-alert-${kind}`,
    (props.float === "start" || props.float === "end") && `mq-float-${props.float}`,
  );
  const picture = drawIcon(props.icon, html) || `<svg ${ICON_ATTRIBUTES}><path d="${icon}"/></svg>`;
  const label =
    html.title() ||
    html.escape(html.words(`callout_${CALLOUT_NAMES.get(node.data?.labelKind ?? "") ?? kind}`));
  const isBare = props.untitled === true && !props.fold && !titleOf(node);
  return drawBox({
    attributes: html.attributes(classes),
    fold: props.fold,
    headingClasses: joinClasses("mq-callout-title", onGitHub && "markdown-alert-title"),
    heading: isBare ? "" : `${picture}<span>${label}</span>`,
    body: element("div", "mq-callout-body", html.body()),
  });
}
