import { posix } from "node:path";
import type { Problem } from "@marquetry/core";
import type { RoutedModel } from "@marquetry/site-model";
import { folderOf } from "@marquetry/source-kit";
import type { PageLink } from "./resolve-links.ts";

const LINE_RANGE = /[?&]plain=1(?:&[^#]*)?#L(\d+)(?:C\d+)?(?:-L(\d+)(?:C\d+)?)?$/;

/** The last line that an address such as `?plain=1#L3-L5` names in a file's source. */
export function lastLineNamed(suffix: string): number | undefined {
  const [, first, last = first] = LINE_RANGE.exec(suffix) ?? [];
  return first === undefined ? undefined : Math.max(Number(first), Number(last));
}

/** Undefined if the file cannot be read, which is reported at that file. */
export function countLines(read: () => Uint8Array | undefined): number | undefined {
  try {
    const bytes = read();
    return bytes && new TextDecoder().decode(bytes).replace(/\n$/, "").split("\n").length;
  } catch {
    return undefined;
  }
}

/** Tells whether a link names a folder that holds some of the site's files. */
export function folderFinder(site: RoutedModel): (link: PageLink) => boolean {
  let files: string[] | undefined;
  return ({ path, file }) => {
    files ??= [...site.pages, ...site.files].map((listed) => listed.file);
    const folder = posix.join(path.startsWith("/") ? "." : folderOf(file), path, "/");
    return files.some((listed) => listed.startsWith(folder));
  };
}

export function folderWithoutPage({ path }: PageLink): Problem {
  return {
    id: "link-folder",
    severity: "info",
    message: `\`${path}\` is a folder with no page. The link works in the repository, but not in a built site.`,
    hint: "For a site, add a README.md to the folder, or use its full address.",
  };
}

/** A repository's browser finds an anchor in any letter case, and behind its own prefix. */
export function looseAnchor({ anchor }: PageLink, anchors: Set<string>): Problem | undefined {
  const wanted = anchor.toLowerCase().replace(/^user-content-/, "");
  const meant = [...anchors].find((known) => known.toLowerCase() === wanted);
  if (meant === undefined) return undefined;
  return {
    id: "anchor-spelling",
    severity: "info",
    message: `\`#${anchor}\` finds \`#${meant}\` in the repository, but not in a built site.`,
    hint: `Write \`#${meant}\`, which works in both.`,
  };
}
