import type { PageFurniture, SitePage } from "@marquetry/site-model";
import { dataOf } from "@marquetry/source-kit";
import picomatch from "picomatch";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf, toggleOf } from "../configuration/values.ts";
import type { MkDocsPage } from "../pages.ts";
import { datesPlugin } from "./furniture.ts";

/** What each word of `hide` takes away. Material's `footer` is the links to the pages before and after. */
const HIDDEN = new Map<string, PageFurniture>([
  ["navigation", { sidebar: false }],
  ["toc", { outline: false }],
  ["path", { breadcrumbs: false }],
  ["footer", { prev: false, next: false }],
]);

/** What a page's front matter switches off, and whether the plugin for dates passes over it. */
export function switchesOf(page: MkDocsPage, site: Configuration): Partial<SitePage> {
  const { frontmatter, path } = page;
  const hidden = textsOf(frontmatter.hide).flatMap((word) => HIDDEN.get(word) ?? []);
  const undated = textsOf(datesPlugin(site)?.exclude).filter(Boolean);
  return {
    ...(hidden.length > 0 && { furniture: Object.assign({}, page.furniture, ...hidden) }),
    ...(toggleOf(dataOf(frontmatter.search).exclude) && { listing: { ...page.listing, search: false } }),
    ...(undated.length > 0 && picomatch.isMatch(path, undated, { bash: true }) && { updated: false }),
  };
}
