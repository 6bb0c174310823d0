import type { Component } from "@marquetry/core";
import { isGuide, propText } from "@marquetry/core/kit";
import { clockTime, numberedSteps } from "@marquetry/render-kit";
import type { HtmlContext } from "../context.ts";
import { videoOf } from "./guide.ts";
import { drawBox, drawIcon, element } from "./parts.ts";
import { linkToTime } from "./video-players.ts";

/** Each step is handed on with its `number` filled in, so a plugin that draws steps need not count. */
export function drawSteps(node: Component, html: HtmlContext): string {
  const title = element("p", "mq-title", html.title());
  return `${title}<div${html.attributes("mq-steps")}>\n${html.render(numberedSteps(node))}</div>`;
}

export function drawStep({ props }: Component, html: HtmlContext): string {
  const number = html.escape(props.number ?? 1);
  const spoken = html.escape(
    html.words(number === "*" ? "step" : "step_number", { number: propText(props.number ?? 1) }),
  );
  const title = html.title() || (props.fold ? spoken : "");
  const role = isGuide(html.document) ? ' role="heading" aria-level="2"' : "";
  const body = drawBox({
    attributes: ' class="mq-step-body"',
    fold: props.fold,
    headingClasses: "mq-step-title",
    heading: drawIcon(props.icon, html) + (title && `<span${role}>${title}</span>`),
    body: html.body(),
  });
  // The theme draws the number from `data-step`.
  const numbered = `class="mq-step-num" data-step="${number}" aria-label="${spoken}"`;
  const marker =
    typeof props.id === "string"
      ? `<a ${numbered} href="${html.url(`#${props.id}`)}"></a>`
      : `<div ${numbered} role="img"></div>`;
  // Outside the title, since a fold's summary may hold no link.
  const time = typeof props.seconds === "number" ? drawTimestamp(props.seconds, html) : "";
  return `<div${html.attributes("mq-step")}>\n${marker}${time}\n${body}\n</div>`;
}

function drawTimestamp(seconds: number, html: HtmlContext): string {
  const shown = clockTime(seconds);
  const time = `<time datetime="PT${seconds}S">${shown}</time>`;
  const video = videoOf(html.document);
  const href = video && html.url(linkToTime(video, seconds));
  if (!href) return `<span class="mq-step-time">${time}</span>`;
  const label = html.escape(html.words("video_from", { time: shown }));
  return `<a class="mq-step-time" href="${href}" data-seconds="${seconds}" aria-label="${label}">${time}</a>`;
}
