import { type Component, textOf, titleOf } from "@marquetry/core";
import type { HtmlContext } from "../context.ts";
import { drawBox, drawIcon, element } from "./parts.ts";

/** Every panel shows, under its label. A theme's script builds the bar of buttons from those labels. */
export function drawTabs(_node: Component, html: HtmlContext): string {
  return `${element("p", "mq-title", html.title())}<div${html.attributes("mq-tabs")}>\n${html.body()}</div>`;
}

export function drawTab(node: Component, html: HtmlContext): string {
  const title = titleOf(node);
  const label = (title && textOf(title).trim()) || `Tab ${html.index + 1}`;
  const attributes = html.attributes("mq-tab-panel", {
    "data-label": label,
    "data-color": node.props.color,
    "data-selected": node.props.selected === true,
  });
  const heading = drawIcon(node.props.icon) + (html.title() || html.escape(label));
  return `<div${attributes}>\n<p class="mq-tab-label">${heading}</p>\n${html.body()}</div>`;
}

export function drawDetails({ props }: Component, html: HtmlContext): string {
  const attributes = html.attributes("mq-dropdown", {
    open: props.open === true,
    "data-remember": props.remember === false && "false",
  });
  const summary = `<summary>${drawIcon(props.icon)}<span>${html.title() || "More details"}</span></summary>`;
  return `<details${attributes}>\n${summary}\n<div class="mq-dropdown-content">\n${html.body()}</div>\n</details>`;
}

export function drawTerminal({ props }: Component, html: HtmlContext): string {
  return drawBox({
    attributes: html.attributes("mq-terminal"),
    fold: props.fold,
    headingClasses: "mq-terminal-title",
    heading: html.title() || "Terminal",
    body: html.body(),
  });
}

export function drawChecklist(_node: Component, html: HtmlContext): string {
  const title = element("p", "mq-checklist-title", html.title());
  return `<div${html.attributes("mq-checklist")}>\n${title}${html.body()}</div>`;
}

export function drawField({ props }: Component, html: HtmlContext): string {
  const head = [
    element("code", "mq-field-name", html.title()),
    element("span", "mq-field-type", html.escape(props.type)),
    element("span", "mq-field-in", html.escape(props.in)),
    props.default !== undefined &&
      `<span class="mq-field-default">default: <code>${html.escape(props.default ?? "null")}</code></span>`,
    props.required && '<span class="mq-badge danger">required</span>',
    props.deprecated && '<span class="mq-badge warn">deprecated</span>',
  ];
  const heading = element("p", "mq-field-head", head.filter(Boolean).join(" "));
  return `<div${html.attributes("mq-field")}>\n${heading}${element("div", "mq-field-body", html.body())}</div>`;
}

export function drawDefinitions(_node: Component, html: HtmlContext): string {
  return `${element("p", "mq-title", html.title())}<dl${html.attributes("mq-definitions")}>\n${html.body()}</dl>`;
}

export function drawDefinitionItem(_node: Component, html: HtmlContext): string {
  return `<dt${html.attributes()}>${html.title()}</dt>\n<dd>\n${html.body()}</dd>`;
}
