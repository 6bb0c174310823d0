import type { NavEntry, SiteModel, SitePage } from "@marquetry/site-model";

const RELEASE_NOTES = /(?:^|\/)(?:change-?log|release-?notes|releases|whats-new)(?:$|[/.])/;
/** How many labels of the navigation stand before a page's title. */
const TRAIL_LENGTH = 2;

/** For each page's file, the labels of the tab or group at the top of the navigation, and of the nearest. */
export function trailsOf(site: SiteModel): Map<string, string[]> {
  const trails = new Map<string, string[]>();
  const visit = (entries: NavEntry[], above: string[]): void => {
    for (const { page, label, children } of entries) {
      if (page !== undefined && !trails.has(page)) trails.set(page, above);
      if (children.length > 0) visit(children, label ? [...above.slice(0, TRAIL_LENGTH - 1), label] : above);
    }
  };
  visit(site.navigation, []);
  return trails;
}

/** Returns whether a page is a post or release notes, which tell of a feature less well than its docs do. */
export function newsOf(site: SiteModel): (page: SitePage) => boolean {
  const posts = new Set(site.blogs?.flatMap((blog) => blog.posts));
  return ({ file, url, title }) => {
    if (posts.has(file)) return true;
    const path = url.toLowerCase().replaceAll("_", "-");
    // A page of the docs may be about blogs. Only one below such a folder at the top of the site is a post.
    if (/\/(?:blog|news)(?:\/|\.html)?$/.test(path)) return false;
    if (/\/(?:blog|news)\//.test(path)) return /^(?:\/[\w-]{2,5})?\/(?:blog|news)\//.test(path);
    return RELEASE_NOTES.test(path) || /^(?:change ?log|release notes)$/i.test(title);
  };
}
