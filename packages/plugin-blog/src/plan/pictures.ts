import { posix } from "node:path";
import type { SiteEditor, SitePage } from "@marquetry/site-model";
import { folderOf, isExternal } from "@marquetry/source-kit";

/** Turns each author's picture into a URL of the site, so that any page can show it. */
export function locatePictures({ model, report }: SiteEditor, posts: SitePage[]): void {
  const urls = new Map(model.files.flatMap(({ file, url }) => [[file, url] as const, [url, url] as const]));
  const missing = new Set<string>();
  for (const { file, from = file, authors = [] } of posts) {
    for (const author of authors) {
      const { picture } = author;
      if (picture === undefined || isExternal(picture)) continue;
      const starts = picture.startsWith("/") ? ["/"] : [folderOf(from), model.links.root, "", "/"];
      const paths = starts.map((start) => posix.join(start, picture));
      paths.push(picture.replace(model.settings.base ?? "/", "/"));
      author.picture = paths.map((path) => urls.get(path)).find(Boolean);
      if (author.picture !== undefined || missing.has(picture)) continue;
      missing.add(picture);
      const message = `The picture of ${author.name}, \`${picture}\`, is not a file of the site.`;
      const hint = "Add the file, or correct its path.";
      report({ id: "author-picture-missing", severity: "info", message, hint }, from);
    }
  }
}
