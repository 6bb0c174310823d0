import { PageRenderer } from "../page/page-renderer.ts";
import { themeAssets } from "../page/theme-assets.ts";
import type { Site } from "./load-site.ts";

/** A site whose pages can be rendered. A build and an opened site both start from this. */
export interface PreparedSite {
  site: Site;
  assets: Awaited<ReturnType<typeof themeAssets>>;
  renderer: PageRenderer;
}

export async function prepareSite(site: Site): Promise<PreparedSite> {
  const assets = await themeAssets(site);
  const renderer = await PageRenderer.open(site, assets.urls);
  return { site, assets, renderer };
}
