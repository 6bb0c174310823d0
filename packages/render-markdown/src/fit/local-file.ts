import { folderOf, joinPath, percentDecoded } from "@marquetry/core/kit";

/** The file that a relative address names from `page`. Undefined for a URL, or a path from the site's top. */
export function localFile(address: string, page: string | undefined): string | undefined {
  const path = address.replace(/[?#].*/s, "");
  if (path === "" || /^(?:[a-z][\w+.-]*:|[/@~])/i.test(path)) return undefined;
  return joinPath(folderOf(page), percentDecoded(path));
}
