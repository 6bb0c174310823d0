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

export function folderOf(file: string | undefined): string {
  const path = (file ?? "").replaceAll("\\", "/");
  const slash = path.lastIndexOf("/");
  return slash === 0 ? "/" : path.slice(0, Math.max(0, slash));
}
