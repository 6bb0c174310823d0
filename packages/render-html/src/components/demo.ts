import type { Component } from "@marquetry/core";
import type { HtmlContext } from "../context.ts";
import { element } from "./parts.ts";

/** Radio buttons choose the panel, so a theme can switch them with CSS alone. */
export function drawDemo({ props }: Component, html: HtmlContext): string {
  const caption = element("span", "mq-demo-caption", html.title());
  let tabs = "";
  let panels = drawPanel("preview", html.body());

  if (typeof props.source === "string") {
    const group = html.uniqueId();
    const startsOnSource = props.show === "source";
    tabs =
      drawTab(group, "preview", html.escape(html.words("demo_preview")), !startsOnSource) +
      drawTab(group, "source", html.escape(html.words("demo_source")), startsOnSource);
    panels += drawPanel("source", html.render({ type: "code", lang: "markdown", value: props.source }));
  }
  const head = element("div", "mq-demo-head", element("div", "mq-demo-tabs", tabs) + caption);
  return `<div${html.attributes("mq-code-block mq-demo")}>\n${head}\n${panels}</div>`;
}

function drawTab(group: string, panel: string, label: string, checked: boolean): string {
  const state = checked ? " checked" : "";
  const radio = `<input class="mq-demo-toggle" type="radio" name="${group}" value="${panel}"${state} />`;
  return `<label class="mq-demo-tab">${radio}${label}</label>`;
}

function drawPanel(panel: string, content: string): string {
  return `<div class="mq-demo-panel" data-panel="${panel}">\n${content}</div>\n`;
}
