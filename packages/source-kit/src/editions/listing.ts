import type { PageListing, SiteModel, SitePage } from "@marquetry/site-model";
import { NOT_FOUND_URL } from "../addresses/urls.ts";
import { editionsOf } from "./editions.ts";

/** The listing of a page that is built, but that only its address leads to. */
export const UNLISTED: PageListing = { search: false, sitemap: false, index: false, feeds: false };

/** Whether search engines may list a page. */
export function isIndexed(page: SitePage, site: SiteModel): boolean {
  const editions = editionsOf(site);
  return page.listing?.index !== false && !editions.settingsOf(editions.of(page)).noindex;
}

/** Whether a page belongs in the sitemap and in other lists for programs. */
export function isInSitemap(page: SitePage, site: SiteModel): boolean {
  return page.url !== NOT_FOUND_URL && page.listing?.sitemap !== false && isIndexed(page, site);
}
