import { bodyOf, type Component, type Inline, type Props } from "@marquetry/core";
import type { Attributes, HtmlContext } from "../context.ts";
import { joinClasses } from "../text/attributes.ts";
import { element } from "./parts.ts";

const SPACE: Inline = { type: "text", value: " " };

export function drawGrid({ props }: Component, html: HtmlContext): string {
  const columns = typeof props.columns === "number" ? props.columns : 2;
  const attributes = html.attributes("mq-row", { "data-columns": columns, style: `--mq-columns:${columns}` });
  return `${element("p", "mq-title", html.title())}<div${attributes}>\n${html.body()}</div>`;
}

export function drawColumn({ props }: Component, html: HtmlContext): string {
  return drawPlain("div", html.attributes("mq-column", alignment(props)), html);
}

export function drawSection({ props }: Component, html: HtmlContext): string {
  return drawPlain("section", html.attributes("mq-section", alignment(props)), html);
}

export function drawContainer(_node: Component, html: HtmlContext): string {
  return drawPlain("div", html.attributes("mq-container"), html);
}

export function drawHero({ props }: Component, html: HtmlContext): string {
  const attributes = html.attributes(joinClasses("mq-hero", sideOf(props)), alignment(props));
  return `<section${attributes}>\n${element("p", "mq-hero-title", html.title())}${html.body()}</section>`;
}

export function drawStat(_node: Component, html: HtmlContext): string {
  const value = element("div", "mq-stat-value", html.title());
  return `<div${html.attributes("mq-stat")}>\n${value}${element("div", "mq-stat-label", html.body())}</div>`;
}

export function drawDivider(_node: Component, html: HtmlContext): string {
  return `<div${html.attributes("mq-divider")}></div>${element("p", "mq-title", html.title())}${html.body()}`;
}

/** Paragraphs and line breaks are dropped, so that the buttons are the row's own children. */
export function drawActions(node: Component, html: HtmlContext): string {
  const title = element("p", "mq-title", html.title());
  const row = bodyOf(node).map((block) => {
    if (block.type !== "paragraph") return html.render(block);
    // The leading space keeps paragraphs apart, and marks a run of raw HTML as part of a line.
    return html.render([SPACE, ...block.children.map((child) => (child.type === "break" ? SPACE : child))]);
  });
  const classes = joinClasses("mq-actions", sideOf(node.props), node.props.stack === true && "stack");
  return `${title}<div${html.attributes(classes)}>${row.join("")}</div>`;
}

export function alignment(props: Props): Attributes {
  const side = sideOf(props);
  return { "data-align": side, style: side && `text-align:${side}` };
}

function sideOf({ align }: Props): string | undefined {
  return align === "left" || align === "center" || align === "right" ? align : undefined;
}

function drawPlain(tag: string, attributes: string, html: HtmlContext): string {
  return `<${tag}${attributes}>\n${element("p", "mq-title", html.title())}${html.body()}</${tag}>`;
}
