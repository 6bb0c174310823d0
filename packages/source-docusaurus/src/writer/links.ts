import { type Node, type Parent, type Root, walk } from "@marquetry/core";
import type { AddressToSpell } from "@marquetry/site-model";
import { pathBetween, splitAddress } from "@marquetry/source-kit";
import type { Layout } from "./layout.ts";

const PICTURE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
/** Docusaurus would take these files for pages of its own, and show that they are not found. */
const LIKE_A_PAGE = /\.(?:mdx?|html?|xml)$/i;
/** Stands before a page's whole address until `finishLinks` has seen it. No author writes it. */
const AS_HTML = "\uE001";

/** Docusaurus adds the base to addresses in Markdown alone, and follows the path of a file within one plugin. */
export function spell({ from, to, as }: AddressToSpell, layout: Layout): string {
  const url = to.kind === "file" ? layout.staticUrlOf(to.url) : (layout.blog?.standInFor(to.url) ?? to.url);
  const [here, there] = [layout.localeAt(from.url), layout.localeAt(to.url)];
  const whole = layout.base + (to.kind === "file" && there ? there.prefix + url.slice(1) : url).slice(1);
  if (as === "html" || (as === "prop" && !PICTURE.test(url))) return whole;
  if (to.kind === "file") return url;
  // Each language is an app of its own, and its base has its prefix.
  if (here !== there) return as === "link" ? AS_HTML + whole : whole;
  const folder = here?.folder ?? layout.folderHolding(from.file);
  if (!folder || !to.file?.startsWith(folder)) return url.slice(here ? here.prefix.length - 1 : 0);
  // From the top of the docs, a path finds the translation, or else the original.
  if (layout.locales.length > 0) return to.file.slice(folder.length - 1);
  return pathBetween(from.file, to.file).replace(/^(?!\.\.\/)/, "./");
}

/** Takes out of the router's hands the links that it cannot follow. */
export function finishLinks(tree: Root, layout: Layout): void {
  walk(tree, (node) => {
    if ("children" in node) writeAsHtml(node);
    if (node.type !== "link" && node.type !== "definition") return;
    node.url = node.url.replace(AS_HTML, "");
    const { path } = splitAddress(node.url);
    const isServed = layout.isStatic(path) || path.endsWith(".xml");
    if (/^\/(?!\/)/.test(path) && LIKE_A_PAGE.test(path) && isServed) node.url = `pathname://${node.url}`;
  });
}

function writeAsHtml(parent: Parent): void {
  (parent.children as Node[]) = parent.children.flatMap((node: Node): Node[] => {
    if (node.type !== "link" || !node.url.startsWith(AS_HTML)) return [node];
    const href = node.url.slice(AS_HTML.length).replace(/["<>{}]/g, encodeURIComponent);
    return [{ type: "html", value: `<a href="${href}">` }, ...node.children, { type: "html", value: "</a>" }];
  });
}
