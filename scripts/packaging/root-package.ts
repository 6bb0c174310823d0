// An install from Git gets the root package and links no workspaces. So the root carries the libraries that
// they need, and its tsconfig.json tells Bun where each `@marquetry/*` is. Bun reads only the nearest
// tsconfig.json and, once installed, ignores `extends`: that is why no public workspace may have one.
import { join, posix } from "node:path";
import { publicWorkspaces, type Workspace } from "./workspaces.ts";

export function rootDependencies(workspaces: Workspace[]): Record<string, string> {
  const siblings = new Set(workspaces.map(({ manifest }) => manifest.name));
  const ranges = new Map<string, string>();
  for (const { folder, manifest } of workspaces) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      if (siblings.has(name)) continue;
      const other = ranges.get(name) ?? range;
      if (other !== range) {
        throw new Error(
          `${folder} asks for ${name}@${range}, and another package for ${other}. Use one range.`,
        );
      }
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export function rootPaths(workspaces: Workspace[]): Record<string, string[]> {
  return Object.fromEntries(
    workspaces.flatMap(({ folder, manifest }) =>
      Object.entries(manifest.exports ?? {}).flatMap(([subpath, { bun }]) =>
        bun ? [[posix.join(manifest.name, subpath), [`./${posix.join(folder, bun)}`]]] : [],
      ),
    ),
  );
}

/** Rewrites the root's `dependencies` and `paths`, and returns the names of the two files. */
export async function refreshRootPackage(root: string): Promise<string[]> {
  const workspaces = publicWorkspaces(root);
  const manifest = await Bun.file(join(root, "package.json")).json();
  const tsconfig = await Bun.file(join(root, "tsconfig.json")).json();
  manifest.dependencies = rootDependencies(workspaces);
  tsconfig.compilerOptions.paths = rootPaths(workspaces);

  const files = { "package.json": manifest, "tsconfig.json": tsconfig };
  for (const [name, content] of Object.entries(files)) {
    const text = Buffer.from(JSON.stringify(content, null, 2));
    const formatter = Bun.$`${process.execPath} run biome format --stdin-file-path=${name} < ${text}`;
    await Bun.write(join(root, name), await formatter.cwd(root).text());
  }
  return Object.keys(files);
}
