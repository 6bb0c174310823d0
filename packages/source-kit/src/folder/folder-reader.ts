import { basename, join, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { decode, diagnose } from "@marquetry/core/kit";
import { type FileSystem, type FolderBounds, SetupError, type SiteFolder } from "@marquetry/site-model";
import { folderOf, isInside, nameOf, withLowerCaseExtension } from "../addresses/paths.ts";
import { diskFileSystem } from "../file-systems/disk.ts";
import { reasonOf } from "../file-systems/failure.ts";
import { namesInFolder, readBytes, realPathOf } from "../file-systems/queries.ts";
import { repositoryOf } from "../file-systems/repository.ts";
import { commitOf, MountedCommits } from "../git/mounted-commits.ts";
import type { DerivedCache } from "./derived-cache.ts";
import { LEADS_NOWHERE, listFiles } from "./list-files.ts";

export interface FolderOptions {
  /** The disk by default. */
  fileSystem?: FileSystem;
  /** The output folder, as a real absolute path. It is never read as a source. */
  out?: string;
  /** Keeps what is made of each file from one opening to the next. */
  cache?: DerivedCache;
  /** Is told how many pages there are before they are read, which takes a while in a large site. */
  onPagesFound?(count: number): void;
}

/** Opens a site's folder for reading. Throws a `SetupError` if there is no such folder. */
export function openFolder(dir: string, options: FolderOptions = {}): SiteFolder {
  const { fileSystem = diskFileSystem, out } = options;
  const root = realPathOf(resolve(dir), fileSystem);
  const kind = fileSystem.stat(root)?.kind;
  if (!kind) {
    throw new SetupError({
      id: "site-missing",
      message: `There is no folder \`${dir}\`.`,
      hint: "Give the folder that holds your Markdown files, as in `marquetry build docs`.",
    });
  }
  if (kind !== "folder") {
    throw new SetupError({
      id: "site-not-folder",
      message: `\`${dir}\` is a file, not a folder.`,
      hint: `Give the folder that holds it, or use \`marquetry render ${dir}\` for one page.`,
    });
  }
  return folderWithin({ root, boundary: repositoryOf(root, fileSystem) ?? root, out }, options);
}

/** A folder that was opened before, as another thread reads it. */
export function folderWithin(bounds: FolderBounds, options: FolderOptions = {}): SiteFolder {
  return new FolderReader(bounds, options);
}

/** The error to report for a file of the site that cannot be read. */
export function unreadable(file: string, error: unknown): Diagnostic {
  const message = `This file cannot be read: ${reasonOf(error)}.`;
  const hint = "Make it a readable file inside the site, or remove it.";
  return diagnose({ id: "file-unreadable", severity: "error", message, hint }, file);
}

class FolderReader implements SiteFolder {
  readonly bounds: FolderBounds;
  readonly diagnostics: Diagnostic[] = [];
  readonly named = new Set<string>();
  private readonly options: FolderOptions;
  private mounted?: FileSystem;
  private topNames?: string[];
  private listings?: Map<string, string[]>;

  constructor(bounds: FolderBounds, options: FolderOptions) {
    this.bounds = bounds;
    this.options = options;
  }

  get fileSystem(): FileSystem {
    const { fileSystem = diskFileSystem } = this.options;
    if (!this.bounds.commits || fileSystem instanceof MountedCommits) return fileSystem;
    this.mounted ??= new MountedCommits(this.bounds, fileSystem);
    return this.mounted;
  }

  get name(): string {
    return basename(this.bounds.root);
  }

  quiet(): SiteFolder {
    return new FolderReader(this.bounds, { fileSystem: this.options.fileSystem });
  }

  find(name: string): string | undefined {
    this.topNames ??= this.readTopNames();
    if (this.topNames.includes(name)) return name;
    return this.topNames.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  }

  list(folder = ""): string[] {
    const kind = this.fileSystem.stat(join(this.bounds.root, folder.slice(0, -1)))?.kind;
    return kind === "folder" ? listFiles(this, folder) : [];
  }

  has(file: string): boolean {
    const path = resolve(this.bounds.root, file);
    return this.fileSystem.stat(path)?.kind === "file" && this.isInBounds(realPathOf(path, this.fileSystem));
  }

  spellingOf(file: string): string | undefined {
    if (this.has(file)) return file;
    const parent = folderOf(file);
    const name = this.namesIn(parent).find((one) => withLowerCaseExtension(one) === nameOf(file));
    return name !== undefined && this.has(parent + name) ? parent + name : undefined;
  }

  readListed(file: string): Uint8Array {
    return this.fileSystem.read(join(this.bounds.root, file));
  }

  readNamed(file: string): Uint8Array | undefined {
    const path = realPathOf(resolve(this.bounds.root, file), this.fileSystem);
    if (!this.isInBounds(path)) throw new Error("it is outside the site's repository");
    if (!commitOf(this.bounds, file)) this.named.add(resolve(this.bounds.root, file));
    return this.fileSystem.stat(path)?.kind === "file" ? readBytes(path, this.fileSystem) : undefined;
  }

  readText(file: string, read = (): Uint8Array | undefined => this.readNamed(file)): string | undefined {
    try {
      const bytes = read();
      if (!bytes) throw new Error(this.whyMissing(file));
      const { text, diagnostics } = decode(bytes, file);
      this.diagnostics.push(...diagnostics);
      return text?.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
    } catch (error) {
      this.diagnostics.push(unreadable(file, error));
      return undefined;
    }
  }

  derived<Value>(file: string, key: string, derive: () => Value): Value {
    const { cache } = this.options;
    const commit = commitOf(this.bounds, file)?.commit ?? "";
    return cache ? cache.get(join(this.bounds.root, file), key + commit, derive) : derive();
  }

  expectPages(count: number): void {
    this.options.onPagesFound?.(count);
  }

  private isInBounds(realPath: string): boolean {
    return isInside(realPath, this.bounds.boundary);
  }

  private whyMissing(file: string): string {
    const isThere = this.fileSystem.stat(resolve(this.bounds.root, file)) !== undefined;
    const isDangling = !isThere && this.namesIn(folderOf(file)).includes(nameOf(file));
    return isDangling ? LEADS_NOWHERE : "it is not a file";
  }

  private namesIn(folder: string): string[] {
    this.listings ??= new Map();
    const names = this.listings.get(folder) ?? namesInFolder(join(this.bounds.root, folder), this.fileSystem);
    this.listings.set(folder, names);
    return names;
  }

  private readTopNames(): string[] {
    try {
      return this.fileSystem
        .list(this.bounds.root)
        .map(({ name }) => name)
        .sort();
    } catch (error) {
      const message = `The folder \`${this.bounds.root}\` cannot be read: ${reasonOf(error)}.`;
      throw new SetupError({ id: "site-unreadable", message, hint: "Make the folder readable." });
    }
  }
}
