import type { GatheredPreviews } from "../link-previews/gather.ts";
import { generatedPages } from "../page/generated-pages.ts";
import { hostRedirects } from "../page/host-redirects.ts";
import type { PageRenderer } from "../page/page-renderer.ts";
import type { GeneratedFile } from "../page/theme-assets.ts";
import { NO_JEKYLL_URL } from "../site/host-files.ts";
import type { Site } from "../site/load-site.ts";
import { isPortable } from "../site/portable-urls.ts";
import { type PreparedSite, prepareSite } from "../site/prepare-site.ts";
import { outputFileOf } from "../site/urls.ts";
import type { Ownership } from "./ownership.ts";

/** What is known of a site's output before any page is rendered. */
export interface Plan extends PreparedSite {
  fetched: GatheredPreviews | undefined;
  generated: GeneratedFile[];
  /** The pages' Markdown, which is written with each page. */
  copies: GeneratedFile[];
}

export async function planSite(site: Site, ownership: Ownership): Promise<Plan> {
  const prepared = await prepareSite(site);
  const { assets, renderer } = prepared;
  const fetched = site.settings.link_previews ? await fetchPreviews(site, renderer) : undefined;
  // Without this file, GitHub Pages hides every path that starts with `_`. What it holds does not matter.
  const hasNoJekyll =
    site.files.some(({ url }) => url === NO_JEKYLL_URL) || ownership.isForeign(outputFileOf(NO_JEKYLL_URL));
  const generated = [
    ...assets.files,
    ...(fetched?.pictures ?? []),
    // A redirect that cannot be a page is a rule in `_redirects`.
    ...generatedPages(site, renderer).filter(({ url }) => isPortable(url)),
    ...(hasNoJekyll ? [] : [{ url: NO_JEKYLL_URL, content: "" }]),
  ];
  return { ...prepared, fetched, generated, copies: renderer.copies.all() };
}

/** The planned files and `others`, as paths from the output folder. */
export function outputsOf({ site, generated, copies }: Plan, others: { url: string }[]): string[] {
  return [...generated, ...copies, ...site.pages, ...others].map(({ url }) => outputFileOf(url));
}

/** All that the build may write, but for the search index and the assets that only some pages need. */
export function possibleOutputsOf(plan: Plan): string[] {
  const { site } = plan;
  const redirects = hostRedirects(site, site.files);
  return outputsOf(plan, redirects ? [...site.files, redirects] : site.files);
}

/** Loading the network's modules takes longer than a small build, and few sites need them. */
async function fetchPreviews(site: Site, renderer: PageRenderer): Promise<GatheredPreviews> {
  const { gatherPreviews } = await import("../link-previews/gather.ts");
  return gatherPreviews(site.pages, (page) => renderer.treeOf(page));
}
