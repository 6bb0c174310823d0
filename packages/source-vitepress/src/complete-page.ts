import type { Document } from "@marquetry/core";
import type { SitePage } from "@marquetry/site-model";

/** The dialect makes a plain hero and cards of a home page's front matter. In a site, `landing` has them. */
export function completePage({ tree }: Document, page: SitePage): void {
  if (!page.landing) return;
  tree.children = tree.children.filter(
    (node) => node.type !== "component" || node.data?.derived !== "frontMatter",
  );
}
