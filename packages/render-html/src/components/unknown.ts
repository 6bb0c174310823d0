import type { AnyComponent } from "@marquetry/core";
import { unknownTexts } from "@marquetry/core/internal";
import type { HtmlContext } from "../context.ts";
import { element } from "./parts.ts";

/** What an unknown component would surely have shown: its title, where it leads, and the props that hold words. */
export function drawUnknownHead(node: AnyComponent, html: HtmlContext): string {
  const { props } = node;
  let title = html.title();
  if (typeof props.href === "string" && !title.includes("<a ")) {
    title = `<a href="${html.url(props.href)}">${title || html.escape(props.href)}</a>`;
  }
  const lines = unknownTexts(node).map((text) => element("p", "mq-unknown-text", html.escape(text)));
  return element("p", "mq-unknown-title", title) + lines.join("");
}
