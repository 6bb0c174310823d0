import type { Document } from "@marquetry/core";
import { rewriteAddresses } from "@marquetry/core/kit";
import type { SiteModel, SitePage } from "@marquetry/site-model";
import { titleHeading, words } from "@marquetry/source-kit";
import { withoutAlias } from "./source-aliases.ts";

/** Opens the page with its title, whose place and anchor a hero takes. */
export function completePage({ tree }: Document, page: SitePage, site: SiteModel): void {
  // A page that a plugin makes brings its own title.
  if (page.addedBy === undefined) tree.children.unshift(titleHeading(words(page.title), "_top"));
  rewriteAddresses(tree, (address, file = page.from ?? page.file) =>
    withoutAlias(address, file, site.links.root),
  );
}
