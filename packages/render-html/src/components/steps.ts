import { bodyOf, type Component, isComponent } from "@marquetry/core";
import type { HtmlContext } from "../context.ts";
import { drawBox, drawIcon, element } from "./parts.ts";

/** Each step is handed on with its `number` filled in, so a plugin that draws steps need not count. */
export function drawSteps(node: Component, html: HtmlContext): string {
  let count = 0;
  const numbered = bodyOf(node).map((child) => {
    if (!isComponent(child, "step")) return child;
    const { number } = child.props;
    count = typeof number === "number" ? number : count + 1;
    return { ...child, props: { ...child.props, number: number ?? count } };
  });
  const title = element("p", "mq-title", html.title());
  return `${title}<div${html.attributes("mq-steps")}>\n${html.render(numbered)}</div>`;
}

export function drawStep({ props }: Component, html: HtmlContext): string {
  const number = html.escape(props.number ?? 1);
  const spoken = number === "*" ? "Step" : `Step ${number}`;
  const title = html.title() || (props.fold ? spoken : "");
  const body = drawBox({
    attributes: ' class="mq-step-body"',
    fold: props.fold,
    headingClasses: "mq-step-title",
    heading:
      drawIcon(props.icon) + title + (typeof props.seconds === "number" ? drawTime(props.seconds) : ""),
    body: html.body(),
  });
  // The theme draws the number from `data-step`.
  const marker = `<div class="mq-step-num" data-step="${number}" role="img" aria-label="${spoken}"></div>`;
  return `<div${html.attributes("mq-step")}>\n${marker}\n${body}\n</div>`;
}

function drawTime(seconds: number): string {
  const hours = Math.floor(seconds / 3600);
  const minutes = Math.floor(seconds / 60) % 60;
  const start = hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes;
  return ` <time class="mq-step-time" datetime="PT${seconds}S" data-seconds="${seconds}">${start}:${twoDigits(seconds % 60)}</time>`;
}

function twoDigits(value: number): string {
  return String(value).padStart(2, "0");
}
