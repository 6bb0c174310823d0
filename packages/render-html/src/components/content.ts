import type { AnyComponent, Component } from "@marquetry/core";
import { isGuide } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { drawBox, drawIcon, element } from "./parts.ts";

export function drawDetails({ props }: Component, html: HtmlContext): string {
  const attributes = html.attributes("mq-dropdown", {
    open: props.open === true,
    "data-remember": props.remember === false && "false",
  });
  const title = html.title() || html.escape(html.words("details"));
  const summary = `<summary>${drawIcon(props.icon, html)}<span>${title}</span></summary>`;
  return `<details${attributes}>\n${summary}\n<div class="mq-dropdown-content">\n${html.body()}</div>\n</details>`;
}

/** Outside a presentation, a speaker's notes are a closed fold. */
export function drawNotes(_node: Component, html: HtmlContext): string {
  return drawBox({
    attributes: html.attributes("mq-dropdown mq-notes"),
    fold: "closed",
    headingClasses: "mq-notes-title",
    heading: `<span>${html.title() || html.escape(html.words("speaker_notes"))}</span>`,
    body: element("div", "mq-dropdown-content", html.body()),
  });
}

export function drawTerminal({ props }: Component, html: HtmlContext): string {
  return drawBox({
    attributes: html.attributes("mq-terminal"),
    fold: props.fold,
    headingClasses: "mq-terminal-title",
    heading: `<span>${html.title() || html.escape(html.words("terminal"))}</span>`,
    body: html.body(),
  });
}

export function drawChecklist(_node: Component, html: HtmlContext): string {
  const title = element(
    "p",
    "mq-checklist-title",
    html.title() || (isGuide(html.document) ? html.escape(html.words("checkpoint")) : ""),
  );
  return `<div${html.attributes("mq-checklist")}>\n${title}${html.body()}</div>`;
}

export function drawField(node: Component, html: HtmlContext): string {
  const heading = element("p", "mq-field-head", drawFieldHead(node, html));
  return `<div${html.attributes("mq-field")}>\n${heading}${element("div", "mq-field-body", html.body())}</div>`;
}

export function drawFieldHead({ props }: AnyComponent, html: HtmlContext): string {
  const word = (key: "default" | "required" | "deprecated") => html.escape(html.words(`field_${key}`));
  const head = [
    element("code", "mq-field-name", html.title()),
    element("span", "mq-field-type", html.escape(props.type)),
    element("span", "mq-field-in", html.escape(props.in)),
    props.default !== undefined &&
      `<span class="mq-field-default">${word("default")} <code>${html.escape(props.default ?? "null")}</code></span>`,
    props.required && `<span class="mq-badge danger">${word("required")}</span>`,
    props.deprecated && `<span class="mq-badge warn">${word("deprecated")}</span>`,
  ];
  return head.filter(Boolean).join(" ");
}

export function drawDefinitions(_node: Component, html: HtmlContext): string {
  return `${element("p", "mq-title", html.title())}<dl${html.attributes("mq-definitions")}>\n${html.body()}</dl>`;
}

export function drawDefinitionItem(_node: Component, html: HtmlContext): string {
  return `<dt${html.attributes()}>${html.title()}</dt>\n<dd>\n${html.body()}</dd>`;
}
