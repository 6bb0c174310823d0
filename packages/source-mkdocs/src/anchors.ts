import { type AnchorRule, isComponent, type Node, type Root, textOf, titleOf } from "@marquetry/core";
import { scalarText } from "@marquetry/core/kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { toggleOf } from "./configuration/values.ts";
import { type SlugOptions, slugify, slugOptionsOf } from "./slugs.ts";

/** How the site's extensions for headings and tabs are set. */
export type MkDocsAnchorOptions = {
  headings?: SlugOptions;
  /** Without this, tabs are numbered. */
  tabs?: SlugOptions;
  tabsUnderHeadings?: boolean;
};

const COUNTED = /^(.*)_(\d+)$/;

export function anchorOptionsOf(site: Configuration): MkDocsAnchorOptions {
  const optionsOf = (wanted: string) =>
    site.markdown_extensions.findLast(({ name }) => name.replace(/^markdown\.extensions\./, "") === wanted)
      ?.options ?? {};
  const toc = optionsOf("toc");
  const tabbed = { ...optionsOf("pymdownx.tabbed"), ...optionsOf("pymdownx.blocks.tab") };
  const headings = slugOptionsOf(toc.slugify, toc.separator);
  if (toc.slugify && !headings) {
    const message = "This `slugify` is Python that is not run, so headings get MkDocs's default anchors.";
    const hint = "Where a link needs another anchor, give the heading its own: `## Title { #anchor }`.";
    site.report({ id: "config-unsupported", message, hint }, "slugify");
  }
  return {
    headings: headings ?? { separator: scalarText(toc.separator) },
    tabs: slugOptionsOf(tabbed.slugify, tabbed.separator),
    tabsUnderHeadings: toggleOf(tabbed.combine_header_slug),
  };
}

export function mkdocsAnchors(options: MkDocsAnchorOptions = {}): AnchorRule {
  return {
    slug: (_text, heading) => slugify(wordsOf(heading), options.headings ?? {}) || "_1",
    repeated,
    nameOthers: (tree, taken) => nameTabsAndFootnotes(tree, taken, options),
  };
}

function repeated(slug: string, repeat: number): string {
  const [, stem = slug, count = 0] = COUNTED.exec(slug) ?? [];
  return `${stem}_${Number(count) + repeat}`;
}

function nameTabsAndFootnotes(tree: Root, taken: Set<string>, options: MkDocsAnchorOptions): void {
  const repeats = new Map<string, number>();
  let sets = 0;

  function name(node: Node, wanted: string): void {
    if (node.props?.id !== undefined) return;
    let repeat = repeats.get(wanted) ?? 0;
    let id = wanted;
    while (id === "" || taken.has(id)) id = repeated(wanted, ++repeat);
    repeats.set(wanted, repeat);
    taken.add(id);
    node.props = { ...node.props, id };
  }

  function nameTabs(tabs: Node[], heading: unknown): void {
    const { tabs: slugs, tabsUnderHeadings } = options;
    const prefix = tabsUnderHeadings && heading ? `${heading}${slugs?.separator ?? "-"}` : "";
    sets++;
    for (const [index, tab] of tabs.filter((child) => isComponent(child, "tab")).entries()) {
      const title = titleOf(tab);
      name(tab, slugs && title ? prefix + slugify(wordsOf(title), slugs) : `__tabbed_${sets}_${index + 1}`);
    }
  }

  function visit(node: Node, above: unknown): void {
    if (node.type === "paragraph" || node.type === "table" || !("children" in node)) return;
    if (node.type === "footnoteDefinition")
      name(node, `fn:${/\s/.test(node.data?.label ?? "") ? node.data?.label : node.identifier}`);
    if (node.type === "component" && node.name === "tabs") nameTabs(node.children, above);
    let heading = above;
    for (const child of node.children) {
      if (child.type === "heading") heading = child.props?.id;
      else visit(child, heading);
    }
  }
  visit(tree, undefined);
}

/** Python-Markdown sees no text in a picture. */
function wordsOf(node: Node): string {
  if (node.type === "image") return "";
  return "children" in node ? node.children.map(wordsOf).join("") : textOf(node);
}
