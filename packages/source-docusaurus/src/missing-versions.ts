import type { Redirect, SiteFolder, SitePage } from "@marquetry/site-model";
import { isPageFile, reportAtLine } from "@marquetry/source-kit";
import type { DocSet } from "./versions.ts";

interface Versioning {
  /** The file that lists the released versions. */
  list: string;
  /** The newest comes first. */
  released: string[];
  /** Where the unreleased docs are, whether or not they are published. */
  current: Pick<DocSet, "root" | "sidebarFile">;
}

/** Warns of each version without pages. The newest takes the current docs, which a build script may copy there. */
export function withoutMissingVersions(
  folder: SiteFolder,
  sets: DocSet[],
  { list, released, current }: Versioning,
): DocSet[] {
  // What cannot be listed is reported when the pages are read.
  const hasPages = (root: string): boolean => folder.quiet().list(root).some(isPageFile);
  const found = sets.flatMap((set) => {
    if (!released.includes(set.name) || hasPages(set.root)) return [set];
    const isReplaced = set.name === released[0] && hasPages(current.root);
    const outcome = isReplaced ? `\`${current.root || "./"}\` is used for it` : "it is left out";
    reportAtLine(folder, list, (line) => line.includes(`"${set.name}"`), {
      id: "version-missing",
      message: `The version \`${set.name}\` has no pages in \`${set.root}\`, so ${outcome}.`,
      hint: "Add the folder, run the script that makes it, or take the version off this list.",
    });
    return isReplaced
      ? [{ ...set, root: current.root, sidebarFile: set.sidebarFile ?? current.sidebarFile }]
      : [set];
  });
  // A file is one page, so of two versions in one folder the later leads to the earlier.
  const [first, second] = found.filter(({ root }) => root === current.root);
  if (!second) return found;
  return found
    .filter((set) => set !== second)
    .map((set) => (set === first ? { ...set, formerUrl: second.url } : set));
}

export function redirectsToSharedFolder({ url, formerUrl }: DocSet, pages: SitePage[]): Redirect[] {
  if (formerUrl === undefined || formerUrl === url) return [];
  return pages.map((page) => ({ from: formerUrl + page.url.slice(url.length), to: page.url }));
}
