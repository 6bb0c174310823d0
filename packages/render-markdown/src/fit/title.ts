import { type Document, type Heading, type Props, type PropValue, textOf, walk } from "@marquetry/core";
import { capitalised, isRecord } from "@marquetry/core/kit";
import { paragraphOf, plainText } from "../components/nodes.ts";
import type { Conversion } from "../conversion.ts";

/** Puts a page's title where the tool draws its heading from. */
export function fitTitle(document: Document, conversion: Conversion): void {
  const { title: place } = conversion.target.style;
  const isPartial = conversion.options.partial ?? /(?:^|\/)_[^/]*$/.test(document.file ?? "");
  if (place === undefined || isPartial) return;
  if (place === "heading") addHeading(document);
  else moveHeading(document, conversion);
}

function addHeading({ tree, frontmatter: { title, layout } }: Document): void {
  let hasHeading = false;
  walk(tree, (node) => {
    hasHeading ||=
      node.type === "heading" ? node.depth === 1 : node.type === "html" && /<h1\b/i.test(node.value);
  });
  if (hasHeading || typeof title !== "string" || (layout ?? "doc") !== "doc") return;
  tree.children.unshift({ type: "heading", depth: 1, children: plainText(title) });
}

function moveHeading({ tree, frontmatter, file }: Document, conversion: Conversion): void {
  const index = tree.children.findIndex((block) => block.type === "heading");
  const heading = tree.children[index];
  const opensPage = tree.children.slice(0, index).every(({ type }) => type === "html");
  const mayBeTitle = opensPage || frontmatter.title === undefined;
  const text =
    heading?.type === "heading" && heading.depth === 1 && mayBeTitle
      ? textOf(heading).replace(/\s+/g, " ").trim()
      : "";
  if (heading?.type !== "heading" || text === "") {
    const name = /([^/]+?)(?:\/(?:index|readme))?\.\w+$/i.exec(file ?? "")?.[1];
    if (name && conversion.options.partial === false)
      frontmatter.title ??= capitalised(name.replace(/[-_]+/g, " "));
    return;
  }
  const { title } = frontmatter;
  if (title !== undefined && title !== text)
    keepAsLabel(frontmatter, conversion.target.style.labelKey ?? [], title);
  frontmatter.title = text;
  if (heading.children.some(({ type }) => type !== "text"))
    conversion.lose(heading, "markup in a page's title", "it is plain text");
  tree.children.splice(index, 1, ...leftOf(heading));
}

/** What a plain title cannot hold: the heading's own anchor, and its links and pictures. */
function leftOf({ props, children }: Heading): Document["tree"]["children"] {
  const id = /^[^"<>&]+$/.exec(String(props?.id ?? ""))?.[0];
  const addressed = children.filter(({ type }) => type === "link" || type === "image");
  return [
    ...(id ? [{ type: "html", value: `<a id="${id}"></a>` } as const] : []),
    ...(addressed.length > 0 ? [paragraphOf(addressed)] : []),
  ];
}

function keepAsLabel(data: Props, [key = "original_title", ...rest]: string[], label: PropValue): void {
  data[key] ??= rest.length > 0 ? {} : label;
  const inner = data[key];
  if (rest.length > 0 && isRecord(inner)) keepAsLabel(inner as Props, rest, label);
}
