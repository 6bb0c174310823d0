import { type Document, type FrontMatter, type Node, textOf, walk } from "@marquetry/core";
import type { ProjectWriter, SitePage } from "@marquetry/site-model";
import { words } from "@marquetry/source-kit";
import { anchorElement } from "./kept-anchors.ts";

/** What these keys say is in the site model, from which the new project gets it in its own way. */
const IN_THE_MODEL = new Set([
  ...["slug", "id", "permalink", "aliases", "redirect_from", "dialect", "nav", "order", "hero", "features"],
  ...["sidebar", "sidebar_label", "sidebar_position", "sidebartitle", "displayed_sidebar", "page_key"],
  ...["prev", "next", "pagination_prev", "pagination_next", "layout", "template", "hide", "outline", "head"],
]);

/** The keys of a page that are its author's own, and its description. */
export function movedFrontMatter(
  written: FrontMatter,
  page: SitePage,
  { reservedKeys = [] }: ProjectWriter,
): FrontMatter {
  const kept = Object.entries({ ...written, description: written.description ?? page.description })
    .filter(([key, value]) => !IN_THE_MODEL.has(key.toLowerCase()) && (value ?? "") !== "")
    .map(([key, value]) => [reservedKeys.includes(key) ? `original_${key}` : key, value]);
  return Object.fromEntries(kept);
}

/** Gives a page the first-level heading that its old tool drew from its title. */
export function addTitle({ tree }: Document, page: SitePage): void {
  let hasOne = false;
  walk(tree, (node) => {
    hasOne ||=
      (node.type === "heading" && node.depth === 1) || (node.type === "html" && /<h1\b/i.test(node.value));
  });
  if (!hasOne && page.furniture?.title !== false)
    tree.children.unshift({ type: "heading", depth: 1, children: words(page.title) });
}

/** Moves the opening heading into `title`. Its anchor stays in the page. */
export function liftTitle({ tree, frontmatter }: Document, page: SitePage): void {
  const index = tree.children.findIndex((node) => !isUnseen(node));
  const first = tree.children[index];
  frontmatter.title = page.title;
  if (first?.type !== "heading" || first.depth !== 1) return;
  frontmatter.title = textOf(first).trim() || page.title;
  // A heading that the old tool drew from the title has no place in the file.
  const id = first.position && first.props?.id;
  tree.children.splice(index, 1, ...(id ? [anchorElement(id)] : []));
}

const isUnseen = (node: Node): boolean =>
  node.type === "definition" || (node.type === "html" && /^<(?:!--|style\b)/.test(node.value));
