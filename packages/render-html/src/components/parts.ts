import type { PropValue } from "@marquetry/core";
import { escapeHtml, propText } from "../text/escape.ts";

/** An element around HTML, or nothing if there is none. */
export function element(tag: string, classes: string, content: string): string {
  return content && `<${tag} class="${classes}">${content}</${tag}>`;
}

export interface Box {
  attributes: string;
  /** `open` or `closed` makes the box a `details` element, with its heading as the summary. */
  fold: PropValue | undefined;
  headingClasses: string;
  heading: string;
  body: string;
}

export function drawBox({ attributes, fold, headingClasses, heading, body }: Box): string {
  if (!fold) return `<div${attributes}>\n${element("p", headingClasses, heading)}${body}</div>`;
  const summary = element("summary", headingClasses, heading);
  return `<details${attributes}${fold === "open" ? " open" : ""}>\n${summary}${body}</details>`;
}

/** A name such as `rocket` is left to the theme. Anything else, such as an emoji, is shown as it is. */
export function drawIcon(icon: PropValue | undefined): string {
  const name = escapeHtml(propText(icon));
  if (!name) return "";
  const shown = /^[ -~]+$/.test(name) ? "" : name;
  return `<span class="mq-icon" data-icon="${name}" aria-hidden="true">${shown}</span>`;
}
