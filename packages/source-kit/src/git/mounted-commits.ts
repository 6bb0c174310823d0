import { join, relative, resolve, sep } from "node:path";
import type {
  FileStatus,
  FileSystem,
  FolderBounds,
  FolderEntry,
  MountedCommit,
  SiteFolder,
} from "@marquetry/site-model";
import { isInside } from "../addresses/paths.ts";
import { diskFileSystem } from "../file-systems/disk.ts";
import { CommitTree } from "./commit-tree.ts";

/** A commit never changes, so each thread lists it once, however often its site is opened. */
const trees = new Map<string, CommitTree>();

export function treeOf({ path, repository, commit }: MountedCommit): CommitTree {
  const known = trees.get(path);
  const tree = known?.commit === commit ? known : new CommitTree(repository, commit);
  trees.set(path, tree);
  return tree;
}

/** The commit from which a file of the site is read, if it is from one. */
export function commitOf({ root, commits }: FolderBounds, file: string): MountedCommit | undefined {
  return commits?.findLast(({ path }) => isInside(resolve(root, file), path));
}

/** Where the system itself can read or copy a file of the site. Undefined if it is not on the disk. */
export function diskPathOf({ bounds, fileSystem }: SiteFolder, file: string): string | undefined {
  const below = fileSystem instanceof MountedCommits ? fileSystem.below : fileSystem;
  return below === diskFileSystem && !commitOf(bounds, file) ? join(bounds.root, file) : undefined;
}

/** Shows each of a folder's commits at its path, and `below` everywhere else. No listing has those paths. */
export class MountedCommits implements FileSystem {
  readonly below: FileSystem;
  private readonly bounds: FolderBounds;

  constructor(bounds: FolderBounds, below: FileSystem) {
    this.bounds = bounds;
    this.below = below;
  }

  read(path: string): Uint8Array {
    return this.at(path, (files, inner) => files.read(inner));
  }

  list(path: string): FolderEntry[] {
    return this.at(path, (files, inner) => files.list(inner));
  }

  stat(path: string): FileStatus | undefined {
    return this.at(path, (files, inner) => files.stat(inner));
  }

  realPath(path: string): string {
    const real = this.at(path, (files, inner) => files.realPath(inner));
    const mounted = commitOf(this.bounds, path);
    return mounted ? resolve(mounted.path, `.${real}`) : real;
  }

  private at<Result>(path: string, use: (files: FileSystem, path: string) => Result): Result {
    const mounted = commitOf(this.bounds, path);
    if (!mounted) return use(this.below, path);
    return use(treeOf(mounted), `/${relative(mounted.path, path).replaceAll(sep, "/")}`);
  }
}
