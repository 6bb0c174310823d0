import { readFileSync } from "node:fs";
import { join, posix } from "node:path";

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  engines?: Record<string, string>;
  /** By subpath, then by condition. */
  exports?: Record<string, Record<string, string>>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Workspace {
  /** From the repository's root, as in `packages/core`. */
  folder: string;
  manifest: Manifest;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function readWorkspaces(root: string): Workspace[] {
  return [...new Bun.Glob("{apps,packages}/*/package.json").scanSync(root)]
    .map((path) => posix.dirname(path.replaceAll("\\", "/")))
    .sort()
    .map((folder) => ({ folder, manifest: readManifest(join(root, folder)) }));
}

export function publicWorkspaces(root: string): Workspace[] {
  return readWorkspaces(root).filter(({ manifest }) => !manifest.private);
}

/** An installer looks in the registry for a sibling whose version is out of range, and could find a stranger's. */
export function unmetSiblings(workspaces: Workspace[]): string[] {
  const versions = new Map(workspaces.map(({ manifest }) => [manifest.name, manifest.version]));
  return workspaces.flatMap(({ folder, manifest }) =>
    Object.entries({ ...manifest.dependencies, ...manifest.devDependencies, ...manifest.peerDependencies })
      .filter(([name]) => versions.has(name) || name.startsWith("@marquetry/"))
      .filter(([name, range]) => !Bun.semver.satisfies(versions.get(name) ?? "", range))
      .map(([name, range]) => `${folder}/package.json asks for ${name}@${range}, which no workspace is.`),
  );
}
