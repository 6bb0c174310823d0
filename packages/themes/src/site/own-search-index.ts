import { type Root, textOf, walk } from "@marquetry/core";
import type { OutputFile, RoutedModel, SitePage } from "@marquetry/site-model";
import { hrefsFrom, NOT_FOUND_URL } from "@marquetry/source-kit";
import { OWN_SEARCH_INDEX } from "../appearance/appearance-reader.ts";

const TEXT_BLOCKS = new Set(["paragraph", "heading", "title", "code", "tableCell"]);

/** The index that the search in a Marque site's own script fetches. */
export function ownSearchIndex(
  site: RoutedModel,
  treeOf: (page: SitePage) => Root | undefined,
): OutputFile[] {
  if (site.settings.search === false) return [];
  const hrefOf = hrefsFrom("/", site.settings.base ?? "/");
  const entries = site.pages.flatMap((page) => {
    const tree = page.url === NOT_FOUND_URL ? undefined : treeOf(page);
    if (!tree) return [];
    const blocks: string[] = [];
    const headings: string[] = [];
    walk(tree, (node) => {
      if (TEXT_BLOCKS.has(node.type)) blocks.push(textOf(node));
      if (node.type === "heading") headings.push(textOf(node));
    });

    const { title, description = "" } = page;
    return { title, href: hrefOf(page.url), description, headings, text: blocks.join(" ") };
  });
  return [{ url: OWN_SEARCH_INDEX, content: JSON.stringify(entries) }];
}
