import type { Inline } from "@marquetry/core";
import libraries from "../libraries.cts";

export interface HtmlElement {
  type: "element";
  name: string;
  attributes: Record<string, string | undefined>;
  children: HtmlChild[];
}

export type HtmlChild = HtmlElement | Inline;

/** Deeper elements give their content to the one around them. */
const DEEPEST = 64;
const LONE_COMMENT = /^\s*<!--(?:(?!-->)[\s\S])*-->\s*$/;

/** Reads the `html` nodes as one stream of tags. The nodes between them go into whichever element is open. */
export function readElements(nodes: readonly Inline[]): HtmlChild[] {
  const shown = nodes.filter((node) => node.type !== "html" || !LONE_COMMENT.test(node.value));
  if (!shown.some((node) => node.type === "html")) return shown;

  const top: HtmlChild[] = [];
  const open: HtmlChild[][] = [];
  const current = (): HtmlChild[] => open.at(-1) ?? top;
  const parser = new (libraries.htmlParser().Parser)(
    {
      onopentag(name, attributes) {
        const element: HtmlElement = { type: "element", name, attributes, children: [] };
        current().push(element);
        open.push(open.length < DEEPEST ? element.children : current());
      },
      onclosetag: () => open.pop(),
      ontext: (value) => current().push({ type: "text", value }),
    },
    { recognizeSelfClosing: true },
  );
  for (const node of shown) {
    if (node.type === "html") parser.write(node.value);
    else current().push(node);
  }
  parser.end();
  return top;
}

/** The text in an element, with its line ends. */
export function rawTextOf(node: HtmlChild): string {
  if (node.type !== "element") return "value" in node ? node.value : "";
  return node.name === "br" ? "\n" : node.children.map(rawTextOf).join("");
}
