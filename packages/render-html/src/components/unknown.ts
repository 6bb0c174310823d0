import type { AnyComponent } from "@marquetry/core";
import { unknownTexts } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { element } from "./parts.ts";

/** What an unknown component would surely have shown: its title, where it leads, and the props that hold words. */
export function drawUnknownHead(node: AnyComponent, html: HtmlContext): string {
  const title = linked(html.title(), node, html);
  const lines = unknownTexts(node).map((text) => element("p", "mq-unknown-text", html.escape(text)));
  return element("p", "mq-unknown-title", title) + lines.join("");
}

/** The same in a line of text, before the component's own `label`. */
export function drawUnknownPhrase(node: AnyComponent, label: string, html: HtmlContext): string {
  const parts = [...unknownTexts(node).map((text) => html.escape(text)), label];
  return linked(parts.filter(Boolean).join(" "), node, html);
}

function linked(content: string, { props: { href } }: AnyComponent, html: HtmlContext): string {
  if (typeof href !== "string" || content.includes("<a ")) return content;
  return `<a href="${html.url(href)}">${content || html.escape(href)}</a>`;
}

/** Whether some HTML is only comments and empty wrappers, around which a box would be empty. */
export function showsNothing(drawn: string): boolean {
  return drawn.replace(/<!--[^<>]*-->|<\/?(?:div|span|p)\b[^<>]*>/g, "").trim() === "";
}
