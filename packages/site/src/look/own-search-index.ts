import { type Root, textOf, walk } from "@marquetry/core";
import type { GeneratedFile } from "../page/theme-assets.ts";
import type { Site } from "../site/load-site.ts";
import { hrefsFrom, NOT_FOUND_URL } from "../site/urls.ts";
import type { SourcePage } from "../sources/source.ts";

export const OWN_SEARCH_INDEX = "/search-index.json";

const TEXT_BLOCKS = new Set(["paragraph", "heading", "title", "code", "tableCell"]);

/** The index that the search in a Marque site's own script fetches. None for any other site. */
export function ownSearchIndex(site: Site, treeOf: (page: SourcePage) => Root | undefined): GeneratedFile[] {
  if (!site.look.hasOwnSearch || site.settings.search === false) return [];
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
