import type { SiteSettings } from "@marquetry/site-model";
import { isExternal } from "@marquetry/source-kit";

/** The address of a URL of the site, for the places where Astro does not add the base itself. */
export function withBase(url: string, { base = "/" }: SiteSettings): string {
  return isExternal(url) || !url.startsWith("/") ? url : base.replace(/\/$/, "") + url;
}
