import { PageRenderer } from "../page/page-renderer.ts";
import { directiveAssets, themeAssets } from "../page/theme-assets.ts";
import type { Site } from "./load-site.ts";
import { siteMarquetry } from "./site-marquetry.ts";

/** A site whose pages can be rendered. A build and an opened site both start from this. */
export interface PreparedSite {
  site: Site;
  assets: Awaited<ReturnType<typeof themeAssets>>;
  renderer: PageRenderer;
}

/** Loads the site's code afresh. Throws if that fails, or the site asks for a dialect that does not exist. */
export async function prepareSite(site: Site): Promise<PreparedSite> {
  const [theme, code] = await Promise.all([themeAssets(site), siteMarquetry(site)]);
  const directives = directiveAssets(code);
  const urls = {
    stylesheets: [...theme.urls.stylesheets, ...directives.urls.stylesheets],
    scripts: [...theme.urls.scripts, ...directives.urls.scripts],
  };
  const assets = { urls, files: [...theme.files, ...directives.files] };
  return { site, assets, renderer: new PageRenderer(site, urls, code) };
}
