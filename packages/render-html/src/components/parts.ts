import type { PropValue } from "@marquetry/core";
import { escapeHtml, propText } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { iconPicture } from "../icons/icon-picture.ts";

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

export function drawIcon(icon: PropValue | undefined, html: HtmlContext): string {
  const name = propText(icon).trim();
  const picture = name && iconPicture(name, html);
  return (
    picture && `<span class="mq-icon" data-icon="${escapeHtml(name)}" aria-hidden="true">${picture}</span>`
  );
}
