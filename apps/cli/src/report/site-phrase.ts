import { resolve } from "node:path";

/** What a folder was taken for, and where that is if it was found from another folder. */
export function sitePhrase(source: string, foundIn: string | undefined): string {
  if (foundIn === undefined) return `a ${source}`;
  return `a ${source} in ${resolve(foundIn) === resolve(".") ? "this folder" : `${foundIn}/`}`;
}
