import type { SiteModel, SitePage } from "@marquetry/site-model";
import { NOT_FOUND_URL } from "../addresses/urls.ts";
import { editionsOf } from "./editions.ts";

/** Whether search engines may list a page. */
export function isIndexed(page: SitePage, site: SiteModel): boolean {
  const editions = editionsOf(site);
  return page.listing?.index !== false && !editions.settingsOf(editions.of(page)).noindex;
}

/** Whether a page belongs in the sitemap and in other lists for programs. */
export function isInSitemap(page: SitePage, site: SiteModel): boolean {
  return page.url !== NOT_FOUND_URL && page.listing?.sitemap !== false && isIndexed(page, site);
}
