import { type AnchorRule, type Document, type Link, walk } from "@marquetry/core";
import type { EditionLinks, LinkOrigin, LinkTarget, LinkTargets, TargetFinder } from "@marquetry/engine";
import { resolveLinks } from "@marquetry/engine";
import { asAddress, pathBetween } from "@marquetry/source-kit";
import { type Layout, type PlacedPage, staticFileOf } from "./layout.ts";

export interface LinkMove {
  layout: Layout;
  before: TargetFinder;
  after: LinkTargets;
  /** Finds the heading that a wikilink names. */
  anchors: AnchorRule;
  edition?: EditionLinks;
}

/**
 * Rewrites, in place, each address that would lead elsewhere from its new file. The others stay as written.
 * `homeOf` gives the new file that will hold the text of an old one.
 */
export function relink(
  document: Document,
  page: PlacedPage,
  { layout, before, after, anchors, edition }: LinkMove,
  homeOf: (file: string) => string,
): void {
  const source = { ...page.source, file: page.source.from ?? page.source.file };
  const { prefix } = layout.shelves.of(source);
  const linkPrefix = prefix === "/" ? undefined : prefix;

  // A target's `url` is what gets written, so here it holds the path to write.
  function moved(target: LinkTarget | undefined, origin: LinkOrigin, path?: string): LinkTarget | undefined {
    if (!target) return undefined;
    const file = homeOf(origin.file);
    const found = path === undefined ? undefined : after.find(path, { file, url: source.url, linkPrefix });
    if (path !== undefined && found?.url === target.url) return { ...target, url: path };
    const newFile = target.kind === "file" ? staticFileOf(target.url) : layout.pageFileOf(target.file ?? "");
    return { ...target, url: newFile ? pathBetween(file, newFile) : target.url };
  }

  const references = new Map<Link, string>();
  walk(document.tree, (node) => {
    if (node.type === "link" && node.data?.reference !== undefined) references.set(node, node.url);
  });

  const finder: TargetFinder = {
    find: (path, origin) => moved(before.find(path, origin), origin, path),
    findIgnoringCase: (path, origin) => moved(before.findIgnoringCase(path, origin), origin, path),
    findByName: (name, origin) => moved(before.findByName(name, origin), origin),
  };
  resolveLinks(document, source, finder, asAddress, anchors, undefined, edition);

  const followed = new Map([...references].map(([link, url]) => [url, link.url]));
  walk(document.tree, (node) => {
    if (node.type === "definition") node.url = followed.get(node.url) ?? node.url;
    if (node.type !== "link" && node.type !== "text") return;
    // What was a wikilink still has a component's fields, and would never read back as the same node.
    Reflect.deleteProperty(node, "name");
    if (node.type === "text") Reflect.deleteProperty(node, "children");
    if (node.type === "text") node.props = undefined;
  });
}
