import type { Plugin } from "@marquetry/core";
import { isInSitemap } from "@marquetry/source-kit";
import { SITEMAP, sitemaps } from "./sitemaps.ts";

/** Writes `sitemap.xml` for a site that knows its address, unless it has one of its own. */
export function sitemap(): Plugin {
  return {
    name: "sitemap",
    site: {
      outputs: ({ settings }) => (settings.url ? [SITEMAP, "sitemap-part-*.xml"] : []),
      emit({ site, has, write }) {
        if (!site.settings.url || has(SITEMAP)) return;
        const pages = site.pages.filter((page) => isInSitemap(page, site));
        for (const { url, content } of sitemaps(site, pages)) write(url, content);
      },
    },
  };
}
