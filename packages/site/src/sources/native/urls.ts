import { folderOf, isIndexPage, stemOf } from "../../folder/paths.ts";
import { NOT_FOUND_URL } from "../../site/urls.ts";

/** `a/b.md` is `/a/b/`. A slug replaces the file's name, or the whole path if it starts with a slash. */
export function nativeUrl(path: string, slug: string | undefined): string {
  const segments = slug?.startsWith("/") ? [] : folderOf(path).split("/").filter(Boolean);
  if (slug !== undefined) segments.push(...slugSegments(slug));
  else if (!isIndexPage(path)) segments.push(stemOf(path));
  const url = `/${segments.map((segment) => `${segment}/`).join("")}`;
  return url === "/404/" ? NOT_FOUND_URL : url;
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
