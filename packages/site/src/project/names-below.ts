import { relative, sep } from "node:path";
import type { ParseOptions } from "@marquetry/core";
import { FileNames, openFolder } from "@marquetry/source-kit";

const listings = new WeakMap<object, Map<string, FileNames>>();

/**
 * Finds wikilinks' files for pages that are read without their site. The folder is listed when the first
 * wikilink is met, and that listing lasts as long as `owner`.
 */
export function namesBelow(root: string, owner: object): ParseOptions["pathOfName"] {
  return (name, from) => {
    const known = listings.get(owner) ?? new Map<string, FileNames>();
    const names = known.get(root) ?? listNames(root);
    listings.set(owner, known.set(root, names));
    return names.pathFrom(name, relative(root, from).replaceAll(sep, "/"));
  };
}

function listNames(root: string): FileNames {
  const files = openFolder(root).list();
  return new FileNames(
    files.map((file) => ({ file })),
    "",
  );
}
