import type { Block, Component, Inline, InlineComponent, Plugin, Props, RenderResult } from "@marquetry/core";
import { createMarquetry } from "@marquetry/core";
import { type Element, Window } from "happy-dom";
import { type HtmlOptions, html } from "../src/index.ts";

const { document } = new Window({
  settings: {
    disableIframePageLoading: true,
    disableJavaScriptFileLoading: true,
    disableCSSFileLoading: true,
  },
});

export const text = (value: string): Inline => ({ type: "text", value });
export const title = (value: string): Block => ({ type: "title", children: [text(value)] });
export const line = (...children: Inline[]): Block => ({ type: "paragraph", children });
export const blocks = (markdown: string): Block[] =>
  createMarquetry().parse(markdown, { dialect: "gfm" }).tree.children;

export function box(name: string, props: Props = {}, ...children: Block[]): Component {
  return { type: "component", name, props, children };
}

export function span(name: string, props: Props = {}, ...children: Inline[]): InlineComponent {
  return { type: "inlineComponent", name, props, children };
}

export function draw(children: Block[], options: HtmlOptions = {}, ...plugins: Plugin[]): RenderResult {
  const page = { tree: { type: "root" as const, children }, frontmatter: {}, diagnostics: [] };
  return createMarquetry([html(), ...plugins]).render(page, "html", options);
}

/** What an HTML parser finds in the output. It is never attached to a page, so nothing is loaded. */
export function select({ output }: RenderResult, selector: string): Element[] {
  const template = document.createElement("template");
  template.innerHTML = output;
  return [...template.content.querySelectorAll(selector)];
}

export function texts(result: RenderResult, selector: string): string[] {
  return select(result, selector).map((element) => element.textContent.trim());
}

export function values(result: RenderResult, selector: string, attribute: string): (string | null)[] {
  return select(result, selector).map((element) => element.getAttribute(attribute));
}
