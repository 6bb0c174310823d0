import type { AnyComponent } from "@marquetry/core";
import type { HtmlContext } from "../context.ts";
import { element } from "./parts.ts";

const TEXT_PROPS = ["heading", "label", "name", "subtitle", "description", "caption", "text"];
/** As in `name="navbar-logo"`, which is for a program. */
const IDENTIFIER = /^[a-z][\w-]*$/;

/** What an unknown component would surely have shown: its title, where it leads, and the props that hold words. */
export function drawUnknownHead({ props }: AnyComponent, html: HtmlContext): string {
  let title = html.title();
  if (typeof props.href === "string" && !title.includes("<a ")) {
    title = `<a href="${html.url(props.href)}">${title || html.escape(props.href)}</a>`;
  }
  const texts = TEXT_PROPS.filter((name) => {
    const value = props[name];
    return typeof value === "string" && !(name === "name" && IDENTIFIER.test(value));
  });
  const lines = texts.map((name) => element("p", "mq-unknown-text", html.escape(props[name])));
  return element("p", "mq-unknown-title", title) + lines.join("");
}
