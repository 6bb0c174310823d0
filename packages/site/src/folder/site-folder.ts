import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { decode, diagnose } from "@marquetry/core/internal";
import { SetupError } from "../setup-error.ts";
import type { HeaderCache } from "../sources/shared/pages/header-cache.ts";
import { reasonOf } from "./failure.ts";
import { type FolderBounds, LEADS_NOWHERE, listFiles } from "./list-files.ts";
import { folderOf, isInside, nameOf, namesInFolder, realPathOf, withLowerCaseExtension } from "./paths.ts";
import { readBytes } from "./read-bytes.ts";
import { repositoryOf } from "./repository.ts";

/** Read-only access to a site's files. Paths start at its folder and use forward slashes. */
export class SiteFolder {
  readonly bounds: FolderBounds;
  /** What could not be listed or read, and what sources found wrong. */
  readonly diagnostics: Diagnostic[] = [];
  /** The absolute paths that were asked for by name, found or not. */
  readonly named = new Set<string>();
  readonly headers: HeaderCache | undefined;
  /** Is told how many pages there are before they are read, which takes a while in a large site. */
  onPagesFound?: (count: number) => void;
  private topNames?: string[];
  private readonly listings = new Map<string, string[]>();

  constructor(bounds: FolderBounds, headers?: HeaderCache) {
    this.headers = headers;
    this.bounds = bounds;
  }

  static open(dir: string, out?: string): SiteFolder {
    const root = realPathOf(resolve(dir));
    if (!existsSync(root)) {
      throw new SetupError({
        id: "site-missing",
        message: `There is no folder \`${dir}\`.`,
        hint: "Give the folder that holds your Markdown files, as in `marquetry build docs`.",
      });
    }
    if (!statSync(root).isDirectory()) {
      throw new SetupError({
        id: "site-not-folder",
        message: `\`${dir}\` is a file, not a folder.`,
        hint: `Give the folder that holds it, or use \`marquetry render ${dir}\` for one page.`,
      });
    }
    return new SiteFolder({ root, boundary: repositoryOf(root) ?? root, out });
  }

  get name(): string {
    return basename(this.bounds.root);
  }

  /** The real spelling of a name at the top of the folder, in whatever letter case it has. */
  find(name: string): string | undefined {
    this.topNames ??= this.readTopNames();
    if (this.topNames.includes(name)) return name;
    return this.topNames.find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  }

  /** Every file below a folder, but for hidden files, editors' scratch files and built sites. */
  list(folder = ""): string[] {
    const path = join(this.bounds.root, folder.slice(0, -1));
    // `statSync` throws for a path that leads through a file.
    const isFolder = existsSync(path) && statSync(path).isDirectory();
    return isFolder ? listFiles(this.bounds, folder, this.diagnostics) : [];
  }

  /** Whether `readNamed` would find a file. */
  has(file: string): boolean {
    try {
      const path = resolve(this.bounds.root, file);
      const isFile = statSync(path, { throwIfNoEntry: false })?.isFile() === true;
      return isFile && isInside(realPathOf(path), this.bounds.boundary);
    } catch {
      return false;
    }
  }

  /** The real spelling of a file that is known by its name, and whose extension may be in capitals. */
  spellingOf(file: string): string | undefined {
    if (this.has(file)) return file;
    const parent = folderOf(file);
    const name = this.namesIn(parent).find((one) => withLowerCaseExtension(one) === nameOf(file));
    return name !== undefined && this.has(parent + name) ? parent + name : undefined;
  }

  /** Reads a file that `list` gave. */
  readListed(file: string): Uint8Array {
    return readFileSync(join(this.bounds.root, file));
  }

  /** Reads a file that somebody named. Undefined if it is missing; throws if it is out of bounds. */
  readNamed(file: string): Uint8Array | undefined {
    const path = realPathOf(resolve(this.bounds.root, file));
    if (!isInside(path, this.bounds.boundary)) throw new Error("it is outside the site's repository");
    this.named.add(resolve(this.bounds.root, file));
    // `statSync` throws for a path that leads through a file.
    return existsSync(path) && statSync(path).isFile() ? readBytes(path) : undefined;
  }

  /**
   * The text of a file, with `\n` for every line end.
   * If there is none to be had, the reason is among the diagnostics.
   */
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

  private whyMissing(file: string): string {
    const path = resolve(this.bounds.root, file);
    const isDangling = !existsSync(path) && this.namesIn(folderOf(file)).includes(nameOf(file));
    return isDangling ? LEADS_NOWHERE : "it is not a file";
  }

  private namesIn(folder: string): string[] {
    const names = this.listings.get(folder) ?? namesInFolder(join(this.bounds.root, folder));
    this.listings.set(folder, names);
    return names;
  }

  private readTopNames(): string[] {
    try {
      return readdirSync(this.bounds.root).sort();
    } catch (error) {
      const message = `The folder \`${this.bounds.root}\` cannot be read: ${reasonOf(error)}.`;
      throw new SetupError({ id: "site-unreadable", message, hint: "Make the folder readable." });
    }
  }
}

export function unreadable(file: string, error: unknown): Diagnostic {
  const message = `This file cannot be read: ${reasonOf(error)}.`;
  const hint = "Make it a readable file inside the site, or remove it.";
  return diagnose({ id: "file-unreadable", severity: "error", message, hint }, file);
}
