import {
  assignHeadingIds,
  type Document,
  type FrontMatter,
  type Heading,
  type Node,
  type Root,
  walk,
} from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";
import type { MovedPage, Term } from "@marquetry/site-model";
import { isExternal, words } from "@marquetry/source-kit";
import { type Layout, PAGES } from "./layout.ts";
import { finishLinks } from "./links.ts";

/** Docusaurus stops at a value of these that it does not expect, or would leave the page out. */
export const RESERVED_KEYS = ["draft", "wrapperClassName"];

/** Gives a page the front matter that Docusaurus accepts, and keeps what its theme would drop. */
export function finishPage({ frontmatter, tree }: Document, page: MovedPage, layout: Layout): void {
  const { source } = page;
  const { furniture = {}, listing = {} } = source;
  const post = layout.blog?.isPost(source) ? layout.blog.frontMatterOf(source) : undefined;
  const isStandalone = page.file?.startsWith(PAGES);
  const isDoc = !post && !isStandalone;
  const { title, description, image, tags, keywords, ...others } = frontmatter;
  const fields: FrontMatter = {
    title,
    description: typeof description === "string" ? description : undefined,
    slug: slugOf(page, layout),
    sidebar_label: title === source.title || !isDoc ? undefined : source.title || undefined,
    ...others,
    image: typeof image === "string" && (isExternal(image) || image.startsWith("/")) ? image : undefined,
    tags: source.tags?.length ? source.tags.map(tagOf) : wordsIn(tags),
    keywords: wordsIn(keywords),
    hide_title: furniture.title === false || undefined,
    hide_table_of_contents: furniture.outline === false || undefined,
    displayed_sidebar: furniture.sidebar === false && isDoc ? null : undefined,
    unlisted: (listing.index === false && listing.feeds === false) || undefined,
    ...post,
  };
  for (const key of Object.keys(frontmatter)) delete frontmatter[key];
  for (const [key, value] of Object.entries(fields)) if (value !== undefined) frontmatter[key] = value;

  // Docusaurus draws a page's tags itself.
  if (source.tags?.length && !isStandalone) tree.children = tree.children.filter((node) => !isTagRow(node));
  keepTitleAnchors(tree);
  // It draws no title on a standalone page, nor where the first heading is of the first level.
  const drawsTitle = !isStandalone && tree.children.find((node) => node.type === "heading")?.depth !== 1;
  if (!drawsTitle && furniture.title !== false)
    tree.children.unshift({ type: "heading", depth: 1, children: words(String(title)) });
  finishLinks(tree, layout);
  if (post) markExcerpt(tree);
}

/** Undefined where the file's path gives the URL. */
function slugOf({ file = "", url, source }: MovedPage, layout: Layout): string | undefined {
  const isPost = layout.blog?.isPost(source);
  const shelf = isPost ? layout.blog : layout.shelfOf(source);
  const { folder, prefix } = shelf ?? { folder: PAGES, prefix: "/" };
  const slug = url.slice(prefix.length - 1);
  const path = `/${file.slice(folder.length, -".mdx".length)}`;
  const usual = path.replace(/\/index$/, "/") + (layout.trailingSlash && !path.endsWith("/index") ? "/" : "");
  // A README, or a page named as its folder is, would take the folder's URL.
  const isTakenForIndex = /\/(?:readme|index)$|\/([^/]+)\/\1$/i.test(path) && !path.endsWith("/index");
  return isPost || isTakenForIndex || slug !== usual ? slug : undefined;
}

/** A label is enough where Docusaurus makes the same slug of it. */
const tagOf = ({ label, slug }: Term): string | { label: string; permalink: string } =>
  /^[A-Za-z][a-z ]*$/.test(label) && label.toLowerCase().replaceAll(" ", "-") === slug
    ? label
    : { label, permalink: `/${slug}` };

const isTagRow = (node: Node): boolean =>
  node.type === "component"
    ? node.children.length > 0 && node.children.every(isTagRow)
    : String(node.props?.classes) === "mq-tags";

function wordsIn(value: unknown): string[] | undefined {
  const written: unknown[] = typeof value === "string" ? value.split(",") : [value].flat();
  const words = written.flatMap((word) => (typeof word === "object" ? [] : String(word ?? "").trim() || []));
  return words.length > 0 ? words : undefined;
}

/** The theme gives no id to a first-level heading. */
function keepTitleAnchors(tree: Root): void {
  const headings: Heading[] = [];
  walk(tree, (node) => {
    if (node.type === "heading") headings.push(node);
  });
  const named = structuredClone(headings);
  assignHeadingIds({ type: "root", children: named }, githubAnchors);
  const ids = new Map<Node, unknown>(headings.map((heading, index) => [heading, named[index]?.props?.id]));
  walk(tree, (parent) => {
    if (!("children" in parent)) return;
    (parent.children as Node[]) = parent.children.flatMap((node: Node): Node[] => {
      if (node.type !== "heading" || node.depth !== 1 || !ids.get(node)) return [node];
      const anchor = String(ids.get(node)).replace(/[&"<>{}]/g, (sign) => `&#${sign.charCodeAt(0)};`);
      return [{ type: "html", value: `<a id="${anchor}"></a>` }, node];
    });
  });
}

/** Without its marker, a list shows the whole post. */
function markExcerpt({ children }: Root): void {
  const marker = children.findIndex(
    (node) => node.type === "html" && /^<!--\s*(?:more|truncate|excerpt)\s*-->\s*$/.test(node.value),
  );
  const end = marker >= 0 ? marker : children.findIndex(({ type }) => type === "paragraph") + 1;
  if (end > 0 && end < children.length)
    children.splice(end, marker >= 0 ? 1 : 0, { type: "html", value: "<!-- truncate -->" });
}
