/** Resolves `path` against a folder, both with forward slashes, without touching a file system. */
export function joinPath(folder: string, path: string): string {
  const whole = path.startsWith("/") || folder === "" ? path : `${folder}/${path}`;
  const segments: string[] = [];
  for (const segment of whole.split("/")) {
    if (segment === "" || segment === ".") continue;
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else segments.push(segment);
  }
  return (whole.startsWith("/") ? "/" : "") + segments.join("/");
}

/** The folder of a file, with forward slashes. */
export function folderOf(file: string | undefined): string {
  const path = (file ?? "").replaceAll("\\", "/");
  const slash = path.lastIndexOf("/");
  return slash === 0 ? "/" : path.slice(0, Math.max(0, slash));
}

/** The way from a folder to a path, where both start at the same place. */
export function relativePath(folder: string, path: string): string {
  if (folder.startsWith("/") !== path.startsWith("/")) return path;
  const from = joinPath("", folder).split("/").filter(Boolean);
  const to = joinPath("", path).split("/").filter(Boolean);
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}
