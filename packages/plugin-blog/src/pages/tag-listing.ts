import type { Block, Root } from "@marquetry/core";
import type { RoutedModel, SitePage, TagIndex, TagListing, Term } from "@marquetry/site-model";
import { bulletList, editionsOf, words } from "@marquetry/source-kit";
import { commentsIn } from "../excerpts/excerpt.ts";
import { taggedPages } from "../plan/tag-pages.ts";
import { heading, linkTo } from "./nodes.ts";

export const anchorOf = ({ slug }: Term): string => `tag:${slug}`;

/** Whether a listing has a page under one of its tags. */
export function shows(
  { include, exclude = [], within = "" }: TagListing,
  tag: Term,
  page: SitePage,
): boolean {
  const isExcluded = page.tags?.some(({ label }) => exclude.includes(label));
  return !isExcluded && page.file.startsWith(within) && (!include?.length || include.includes(tag.label));
}

/** Puts each listing that a page holds in the place of its marker. */
export function drawListings(tree: Root, file: string, site: RoutedModel): void {
  for (const index of site.tagIndexes ?? []) {
    for (const listing of (index.listings ?? []).filter((one) => one.file === file)) {
      const { marker } = listing;
      const place = tree.children.findIndex(
        (block) => marker && block.type === "html" && commentsIn(block).some((one) => one.startsWith(marker)),
      );
      const blocks = listed(listing, index, site);
      if (place < 0) tree.children.push(...blocks);
      else tree.children.splice(place, 1, ...blocks);
    }
  }
}

function listed(listing: TagListing, index: TagIndex, site: RoutedModel): Block[] {
  return taggedPages(index, editionsOf(site)).flatMap(({ key: tag, pages }) => {
    const lines = pages
      .filter((page) => shows(listing, tag, page))
      .map(({ url, title }) => [linkTo(url, title)]);
    return lines.length > 0 ? [heading(words(tag.label), anchorOf(tag)), bulletList(lines)] : [];
  });
}
