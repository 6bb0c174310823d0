import { isAbsolute, relative, resolve, sep } from "node:path";
import type { FileStatus, FileSystem, FolderEntry } from "@marquetry/site-model";

export interface RepositoryOptions {
  files: FileSystem;
  /** The real path of the folder outside which nothing exists for the program. */
  boundary: string;
  /** The program's working folder. */
  cwd: string;
  /** Is told each path that the program asks about, found or not, so that it can be watched. */
  onRead?: (path: string) => void;
  /** Gives the text of a module or a data file. The usual one takes it for UTF-8. */
  decode?: (bytes: Uint8Array, path: string) => string;
}

const LARGEST_FILE = 16 * 1024 * 1024;

/** The only way from a program to files. */
export class RepositoryFiles {
  private readonly options: RepositoryOptions;

  constructor(options: RepositoryOptions) {
    this.options = options;
  }

  /** With a separator before it. */
  fromTop(path: string): string {
    return sep + relative(this.options.boundary, resolve(this.options.cwd, path));
  }

  stat(path: string): FileStatus | undefined {
    const { files, cwd, onRead } = this.options;
    const absolute = resolve(cwd, path);
    if (!this.holds(absolute)) return undefined;
    onRead?.(absolute);
    const status = files.stat(absolute);
    return status && this.holds(files.realPath(absolute)) ? status : undefined;
  }

  bytes(path: string): Uint8Array {
    if (this.expect("file", path).size > LARGEST_FILE) throw failure("EFBIG", "is larger than 16 MiB", path);
    return this.options.files.read(resolve(this.options.cwd, path));
  }

  text(path: string): string {
    const { cwd, decode } = this.options;
    const bytes = this.bytes(path);
    return decode?.(bytes, resolve(cwd, path)) ?? new TextDecoder().decode(bytes);
  }

  /** In the order of the names, as Node gives them. */
  list(path: string): FolderEntry[] {
    this.expect("folder", path);
    const entries = this.options.files.list(resolve(this.options.cwd, path));
    return entries.toSorted((left, right) => (left.name < right.name ? -1 : 1));
  }

  /** What lies below a folder, by its path from there. Links are not followed. */
  walk(path: string, enters: (name: string) => boolean = () => true, prefix = ""): FolderEntry[] {
    return this.list(resolve(this.options.cwd, path, prefix)).flatMap(({ name, kind }) => [
      { name: prefix + name, kind },
      ...(kind === "folder" && enters(name) ? this.walk(path, enters, `${prefix}${name}/`) : []),
    ]);
  }

  expect(kind: "file" | "folder" | undefined, path: string): FileStatus {
    const status = this.stat(path);
    const shown = relative(this.options.cwd, resolve(this.options.cwd, path)) || ".";
    if (!status) throw failure("ENOENT", "is not in the site's repository", shown);
    if (kind === undefined || status.kind === kind) return status;
    throw failure(kind === "file" ? "EISDIR" : "ENOTDIR", `is not a ${kind}`, shown);
  }

  private holds(path: string): boolean {
    const way = relative(this.options.boundary, path);
    return way.split(sep)[0] !== ".." && !isAbsolute(way);
  }
}

function failure(code: string, reason: string, path: string): Error {
  return Object.assign(new Error(`\`${path}\` ${reason}`), { code });
}
