import type { NavEntry, SiteFolder, SiteModel, SitePage } from "@marquetry/site-model";
import { draftsAmong, folderUrlOf, linkedFiles, withoutPageExtension } from "@marquetry/source-kit";
import type { Instance } from "./configuration.ts";
import { contentHeaders } from "./docs.ts";

/** What one of a site's plugins publishes. */
export type Content = Pick<SiteModel, "pages" | "files" | "navigation">;

export function readPlugin(folder: SiteFolder, { root, options }: Instance, usualRoute: string) {
  const files = folder.list(root);
  const written = contentHeaders(folder, files, root, options);
  const drafts = draftsAmong(written);
  const headers = written.filter(({ file }) => !drafts.has(file));
  return { url: folderUrlOf(String(options.routeBasePath ?? usualRoute)), files, headers };
}

/** The pictures and downloads of a language. Those of the original are published with the original. */
export function filesOf(folder: SiteFolder, root: string, url: string): SiteModel["files"] {
  return linkedFiles(folder.list(root), root, url);
}

export const withoutIndex = (path: string): string =>
  withoutPageExtension(path).replace(/(?:^|\/)index$/, "");
export const entryOf = ({ title, file }: SitePage): NavEntry => ({
  kind: "item",
  label: title,
  page: file,
  children: [],
});
