import { posix } from "node:path";
import type { Redirect } from "@marquetry/site-model";
import { dataOf, splitAddress } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { isMarkdown, type MkDocsPage, urlOf } from "./pages.ts";

/** The `redirect_maps` of the redirects plugin: old files, and the files or addresses that replace them. */
export function redirectsOf(site: Configuration, pages: MkDocsPage[]): Redirect[] {
  const urls = new Map(pages.map(({ path, url }) => [path, url]));
  return Object.entries(dataOf(site.plugin("redirects")?.redirect_maps)).flatMap(([old, written]) => {
    const target = String(written);
    const { path, suffix } = splitAddress(target);
    const oldPath = posix.join("/", splitAddress(old).path).slice(1);
    const from = isMarkdown(oldPath) ? urlOf(oldPath, site) : `/${oldPath}`;
    if (/^https?:\/\//i.test(target)) return [{ from, to: target }];
    const to = urls.get(posix.join(".", path));
    if (to !== undefined) return [{ from, to, suffix }];
    const message = `There is no redirect from \`${old}\`: \`${target}\` is not a page of the site.`;
    const hint = "Give a page's path from the folder of the pages, or a full address.";
    site.report({ id: "redirect-invalid", message, hint }, old);
    return [];
  });
}
