import { type BuiltFolder, isHtml } from "./built-site.ts";
import { FEED, HASHED, PRINT_PAGE, TOOL_PAGE } from "./frames.ts";
import { addressOf, filesAt } from "./host.ts";
import { type OldPage, readOldPage } from "./read-page.ts";

/** A page, a feed or a download of the old site. */
export interface Published {
  address: string;
  /** Each way in which the site links to it, such as `/a` and `/a.html`. */
  spellings: string[];
  content?: OldPage["content"];
}

/** What readers may have links to. Scripts, styles and pictures are the tool's own business. */
export async function publishedIn(site: BuiltFolder, base: string): Promise<Published[]> {
  const files = new Set(site.files);
  const contents = new Map<string, OldPage["content"]>();
  const linked = new Map<string, Set<string>>();
  for (const file of site.files.filter((path) => isHtml(path) && !TOOL_PAGE.test(path))) {
    const { links, content } = readOldPage(await site.read(file));
    contents.set(file, file === PRINT_PAGE ? undefined : content);
    for (const href of new Set(links.filter((link) => /^[^#?]/.test(link)))) {
      const address = addressOf(href, `/${file}`, base);
      const target = address && filesAt(address).find((path) => files.has(path));
      if (address && target) linked.set(target, (linked.get(target) ?? new Set<string>()).add(address));
    }
  }

  const isDownload = (file: string): boolean => linked.has(file) && !isHtml(file) && !HASHED.test(file);
  return site.files
    .filter((file) => contents.has(file) || FEED.test(file) || isDownload(file))
    .map((file) => ({
      address: `/${file.replace(/(^|\/)index\.html$/, "$1")}`,
      // With no link to go by, `a.html` and `a/` are both the page that hosts serve at `/a`.
      spellings: [...(linked.get(file) ?? [`/${file}`.replace(/(?:\/index)?\.html$/, "") || "/"])].sort(),
      content: contents.get(file),
    }));
}
