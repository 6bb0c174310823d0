import { posix } from "node:path";
import { type Component, isComponent, type Root, walk } from "@marquetry/core";
import type { SiteFolder } from "@marquetry/site-model";
import { folderOf, pathBetween } from "@marquetry/source-kit";
import type { Layout, PlacedPage } from "./layout.ts";

/** What a page's includes need in the new site, by their new files. */
export interface Included {
  /** The files of code blocks, as they were. */
  code: Map<string, string>;
  /** Markdown, to be converted as the page is. */
  partials: Map<string, Component>;
}

/**
 * The included files whose content goes into the page. Lines and regions do not survive conversion, so one
 * include of a part decides it for the page. An include that failed stays, and so is still reported.
 */
export function filesToInline(tree: Root, always: boolean): Set<string> {
  const files = new Set<string>();
  let isNeeded = always;
  walk(tree, (node) => {
    if (!isComponent(node, "include") || !node.data?.file) return;
    files.add(node.data.file);
    isNeeded ||= node.props.lines !== undefined || node.props.region !== undefined;
  });
  return isNeeded ? files : new Set();
}

/** Points each include at the new place of its file. */
export function moveIncludes(tree: Root, page: PlacedPage, layout: Layout, folder: SiteFolder): Included {
  const included: Included = { code: new Map(), partials: new Map() };
  walk(tree, (node, _parent, file) => {
    const from = file === undefined ? page.file : layout.partialOf(file);
    if (isComponent(node, "include") && node.data?.file) {
      const partial = layout.partialOf(node.data.file);
      node.props.src = pathBetween(from, partial);
      if (!layout.pageFileOf(node.data.file)) included.partials.set(partial, node);
    } else if (node.type === "code" && typeof node.props?.include === "string") {
      const writtenIn = String(node.data?.writtenIn ?? file ?? page.source.file);
      const old = posix.join(folderOf(writtenIn), node.props.include);
      if (!folder.has(old)) return;
      included.code.set(layout.includedCodeOf(old), old);
      node.props.include = pathBetween(from, layout.includedCodeOf(old));
    }
  });
  return included;
}
