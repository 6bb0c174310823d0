import type { SiteSettings } from "@marquetry/site-model";
import { folderOf, isIndexPage, stemOf } from "./paths.ts";
import { NOT_FOUND_URL } from "./urls.ts";

/**
 * `a/b.md` is `/a/b/`, or `/a/b.html` in the style `html`. A slug replaces the file's name, or the whole
 * path if it starts with a slash. One that ends in `.html` or in a slash chooses the style too.
 */
export function nativeUrl(path: string, slug: string | undefined, style?: SiteSettings["urls"]): string {
  const segments = slug?.startsWith("/") ? [] : folderOf(path).split("/").filter(Boolean);
  if (slug !== undefined) segments.push(...slugSegments(slug));
  else if (!isIndexPage(path)) segments.push(stemOf(path));
  const url = `/${segments.map((segment) => `${segment}/`).join("")}`;
  if (url === "/404/") return NOT_FOUND_URL;
  if (slug?.endsWith(".html") && url !== "/") return url.slice(0, -1);
  if (style !== "html" || slug?.endsWith("/")) return url;
  const isFolder = url === "/" || (slug === undefined ? isIndexPage(path) : /(?:^|\/)index$/.test(slug));
  return isFolder ? `${url}index.html` : `${url.slice(0, -1)}.html`;
}

/** Leading dots are dropped, so that no slug climbs out of the site or hides its page. */
function slugSegments(slug: string): string[] {
  const segments = slug
    .split(/[/\\]/)
    .map((segment) => segment.trim().replace(/^\.+/, ""))
    .map((segment) => segment.replace(/[\s\p{Cc}?#:*"<>|]+/gu, "-"))
    .filter(Boolean);
  return segments.at(-1) === "index" ? segments.slice(0, -1) : segments;
}
