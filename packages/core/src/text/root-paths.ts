import { folderOf, joinPath } from "./paths.ts";

/** A path that starts at the site's folder, as seen from the file being read. That is how an `include` keeps it. */
export function pathFromFile(
  { file, root }: { file: string | undefined; root: string },
  path: string,
): string {
  const [from, to] = [joinPath("", folderOf(file)), joinPath(root.replaceAll("\\", "/"), path)];
  // A file that is read outside any site has only its own folder to go by.
  if (from.startsWith("/") !== to.startsWith("/")) return joinPath("", path);
  const [folders, target] = [from.split("/").filter(Boolean), to.split("/").filter(Boolean)];
  let shared = 0;
  while (shared < folders.length && folders[shared] === target[shared]) shared++;
  return [...folders.slice(shared).map(() => ".."), ...target.slice(shared)].join("/");
}
