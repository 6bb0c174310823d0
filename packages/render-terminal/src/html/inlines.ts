import type { Inline } from "@marquetry/core";
import { type HtmlChild, type HtmlElement, rawTextOf, readElements } from "./elements.ts";

const names = (list: string): Set<string> => new Set(list.split(/\s+/));

export const BLOCK_TAGS =
  names(`address article aside blockquote body caption center dd details dialog div dl dt
  fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html legend li main nav ol p pre section summary
  table tbody td tfoot th thead tr ul`);
const OTHER_TAGS =
  names(`a abbr area audio b bdi bdo big br button canvas cite code col colgroup data del dfn em
  embed font i iframe img input ins kbd label link mark math meta meter nobr noscript object option picture progress q
  rp rt ruby s samp script select small source span strike strong style sub sup svg template textarea time track tt u
  var video wbr`);
const OPENING_TAG = /^<([a-z][\w-]*)/i;
const CLOSING_TAG = /^<\/([a-z][\w-]*)/i;

/** A line's nodes, with raw HTML turned into the Markdown that says the same. */
export function withHtmlRead(nodes: readonly Inline[]): readonly Inline[] {
  if (!nodes.some((node) => node.type === "html")) return nodes;
  const tagOf = (node: Inline, tag: RegExp): string | undefined =>
    node.type === "html" ? tag.exec(node.value)?.[1]?.toLowerCase() : undefined;
  const closed = new Set(nodes.map((node) => tagOf(node, CLOSING_TAG)));
  // `Vec<T>` and `<your-name>` are read as HTML, but were meant as text.
  const meant = nodes.map((node): Inline => {
    const name = tagOf(node, OPENING_TAG);
    const isText = name && !closed.has(name) && !BLOCK_TAGS.has(name) && !OTHER_TAGS.has(name);
    return isText && node.type === "html" ? text(node.value) : node;
  });
  return inlinesOf(readElements(meant));
}

export function inlinesOf(children: HtmlChild[]): Inline[] {
  return children.flatMap((child) => (child.type === "element" ? inlinesOfElement(child) : [child]));
}

function inlinesOfElement(element: HtmlElement): Inline[] {
  const { name, attributes } = element;
  if (name === "script" || name === "style" || name === "template") return [];
  const children = inlinesOf(element.children);
  switch (name) {
    case "br":
      return [{ type: "break" }];
    case "b":
    case "strong":
      return [{ type: "strong", children }];
    case "i":
    case "em":
    case "cite":
    case "var":
      return [{ type: "emphasis", children }];
    case "s":
    case "del":
    case "strike":
      return [{ type: "delete", children }];
    case "code":
    case "samp":
    case "tt":
      return children.every(({ type }) => type === "text")
        ? [{ type: "inlineCode", value: rawTextOf(element) }]
        : children;
    case "kbd":
    case "mark":
    case "sub":
    case "sup":
      return [{ type: "inlineComponent", name, props: {}, children }];
    case "u":
    case "ins":
      return [{ type: "inlineComponent", name: "insert", props: {}, children }];
    case "q":
      return [text("“"), ...children, text("”")];
    case "abbr":
      return attributes.title ? [...children, text(` (${attributes.title})`)] : children;
    case "a":
      return attributes.href ? [{ type: "link", url: attributes.href, title: null, children }] : children;
    case "img":
      return [
        {
          type: "image",
          url: attributes.src ?? "",
          alt: attributes.alt ?? "",
          title: attributes.title ?? null,
        },
      ];
    case "input":
      if (attributes.type === "checkbox") return [text(attributes.checked === undefined ? "☐ " : "☑ ")];
      return [text(attributes.value ?? attributes.placeholder ?? "")];
    case "iframe":
    case "video":
    case "audio":
    case "source":
    case "embed":
      return [...embedOf(element), ...children];
    case "li":
      return [{ type: "break" }, text("• "), ...children];
    default:
      return BLOCK_TAGS.has(name) ? [text(" "), ...children, text(" ")] : children;
  }
}

function embedOf({ name, attributes: { src, title } }: HtmlElement): Inline[] {
  if (!src) return [];
  const component = name === "iframe" || name === "embed" ? "iframe" : "video";
  return [
    { type: "inlineComponent", name: component, props: { src }, children: title ? [text(title)] : [] },
    text(" "),
  ];
}

export function text(value: string): Inline {
  return { type: "text", value };
}
