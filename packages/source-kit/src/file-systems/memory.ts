import { basename, dirname, resolve } from "node:path";
import type { FileStatus, FileSystem, FolderEntry } from "@marquetry/site-model";

/** Files that are held in memory, such as a test's or an editor's unsaved text. They hide those of `below`. */
export class MemoryFileSystem implements FileSystem {
  private readonly files = new Map<string, { bytes: Uint8Array; stamp: string }>();
  private readonly folders = new Map<string, Map<string, FolderEntry["kind"]>>();
  private readonly below: FileSystem | undefined;
  private writes = 0;

  /** `files` are by their absolute paths. */
  constructor(files: Record<string, string | Uint8Array> = {}, below?: FileSystem) {
    this.below = below;
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  write(path: string, content: string | Uint8Array): void {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    this.files.set(resolve(path), { bytes, stamp: `memory:${++this.writes}` });
    let kind: FolderEntry["kind"] = "file";
    for (let child = resolve(path); dirname(child) !== child; child = dirname(child)) {
      const entries = this.folders.get(dirname(child)) ?? new Map();
      this.folders.set(dirname(child), entries.set(basename(child), kind));
      kind = "folder";
    }
  }

  /** Lets go of a file, so that the one below shows again. */
  remove(path: string): void {
    if (this.files.delete(resolve(path))) this.folders.get(dirname(resolve(path)))?.delete(basename(path));
  }

  read(path: string): Uint8Array {
    return this.files.get(resolve(path))?.bytes ?? this.below?.read(path) ?? missing(path);
  }

  list(path: string): FolderEntry[] {
    const own = this.folders.get(resolve(path));
    if (!own) return this.below?.list(path) ?? missing(path);
    const others = this.below?.stat(path)?.kind === "folder" ? this.below.list(path) : [];
    return [
      ...[...own].map(([name, kind]) => ({ name, kind })),
      ...others.filter(({ name }) => !own.has(name)),
    ];
  }

  stat(path: string): FileStatus | undefined {
    const file = this.files.get(resolve(path));
    if (file) return { kind: "file", size: file.bytes.length, stamp: file.stamp };
    return this.folders.has(resolve(path)) ? { kind: "folder", size: 0, stamp: "" } : this.below?.stat(path);
  }

  realPath(path: string): string {
    if (this.below?.stat(path)) return this.below.realPath(path);
    return this.stat(path) ? resolve(path) : missing(path);
  }
}

function missing(path: string): never {
  throw Object.assign(new Error(`There is nothing at ${path}`), { code: "ENOENT" });
}
