import { posix } from "node:path";
import type { Redirect, SiteFolder } from "@marquetry/site-model";
import { folderOf, reportAtLine, splitAddress, withoutPageExtension } from "@marquetry/source-kit";
import { CONFIGURATION } from "./configuration.ts";

/** `a/b.md` is `/a/b.html`, and a README is its folder's `index.html`. */
export function chapterUrl(path: string): string {
  return `/${withoutPageExtension(path).replace(/(^|\/)readme$/i, "$1index")}.html`;
}

/** A target is a full address, or a path from the old page. */
export function readRedirects(folder: SiteFolder, table: Record<string, string>): Redirect[] {
  return Object.entries(table).flatMap(([written, target]): Redirect[] => {
    const old = splitAddress(written);
    if (old.suffix) {
      reportAtLine(folder, CONFIGURATION, (line) => line.includes(written), {
        id: "redirect-invalid",
        severity: "info",
        message: `There is no redirect from \`${written}\`: only whole pages are redirected.`,
        hint: "To keep the old anchor, put an element with that id in the page.",
      });
      return [];
    }
    const from = posix.join("/", old.path.replaceAll("\\", "/"));
    if (/^https?:\/\//i.test(target)) return [{ from, to: target }];
    const { path, suffix } = splitAddress(target);
    return [{ from, to: posix.join(path.startsWith("/") ? "/" : folderOf(from), path), suffix }];
  });
}
