import type { AnyComponent, Node } from "@marquetry/core";
import { escapeHtml, propText } from "@marquetry/core/kit";
import type { HtmlContext } from "../context.ts";
import { drawBlocks } from "../markdown/blocks.ts";
import { drawEarlierAnchor } from "../markdown/headings.ts";
import { drawInlines } from "../markdown/inlines.ts";
import type { Page } from "../page.ts";
import { drawAttributes, drawIdentity } from "../text/attributes.ts";
import { drawUrl } from "../text/urls.ts";

export type Place = Pick<HtmlContext, "parent" | "siblings" | "index">;

/** Raw HTML may be a block or part of a line. These neighbours tell which. */
const INLINE_ONLY = new Set(["text", "emphasis", "strong", "inlineCode", "link", "image", "inlineComponent"]);

export function createContext(node: AnyComponent, place: Place, page: Page): HtmlContext {
  const children: readonly Node[] = node.children;
  const titleNode = children[0]?.type === "title" ? children[0] : undefined;
  // Drawing numbers footnotes and reports problems, so each part is drawn once however often it is asked for.
  let title: string | undefined;
  let body: string | undefined;

  function render(content: Node | readonly Node[]): string {
    const nodes = "type" in content ? [content] : content;
    const outerFile = page.file;
    page.file = node.data?.file ?? outerFile;
    page.enclosing.push(node);
    try {
      const isLine = node.type === "inlineComponent" || nodes.some(({ type }) => INLINE_ONLY.has(type));
      return isLine ? drawInlines(nodes, node, page) : drawBlocks(nodes, node, page);
    } finally {
      page.enclosing.pop();
      page.file = outerFile;
    }
  }

  return {
    ...place,
    document: page.document,
    words: page.words,
    render,
    title: () => (title ??= titleNode ? drawEarlierAnchor(node, page) + render(titleNode) : ""),
    body: () => (body ??= render(titleNode ? children.slice(1) : children)),
    escape: (value) => escapeHtml(propText(value)),
    url: (address) => drawUrl(propText(address), node, page) ?? "",
    resolve: (address) => page.options.resolveUrl?.(address, node, page.file) ?? address,
    attributes: (classes, more) =>
      drawIdentity(node, page, classes) + (more ? drawAttributes(more, node, page) : ""),
    uniqueId: () => page.uniqueId(),
    report: (problem) => page.report(problem, node),
  };
}
