import { posix } from "node:path";
import { folderOf } from "@marquetry/source-kit";

/** What projects usually call their `src` folder. */
const SOURCES_ALIAS = /^(?:[~@]\/|\/?src\/|@(?=assets\/))/;

/** An address such as `~/assets/a.png`, as a path from `file`. `root` is the folder of the pages. */
export function withoutAlias(address: string, file: string, root: string): string {
  if (!SOURCES_ALIAS.test(address)) return address;
  const target = posix.join(root, "../..", address.replace(SOURCES_ALIAS, ""));
  // Both may start with `..`, so they are compared from a folder that is deep enough.
  return posix.relative(posix.join("/a/b/c", folderOf(file)), posix.join("/a/b/c", target));
}
