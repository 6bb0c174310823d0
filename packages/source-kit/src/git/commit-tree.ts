import { posix } from "node:path";
import type { FileStatus, FileSystem, FolderEntry } from "@marquetry/site-model";
import { isPageFile } from "../addresses/paths.ts";
import { readObjects, runGit } from "./run-git.ts";

interface Entry {
  kind: FolderEntry["kind"];
  id: string;
  size: number;
}

const ROW = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s;
/** By Git's modes. A submodule's files are in another repository. */
const KINDS: Record<string, Entry["kind"]> = { "040000": "folder", "120000": "link", "160000": "other" };
const BATCH_BYTES = 8 * 2 ** 20;
const BATCH_FILES = 2000;
const MOST_LINKS = 40;

/** The files of one commit, by paths that start with a slash at the top of the repository. */
export class CommitTree implements FileSystem {
  readonly commit: string;
  private readonly repository: string;
  private readonly entries = new Map<string, Entry>([["/", { kind: "folder", id: "", size: 0 }]]);
  private readonly children = new Map<string, FolderEntry[]>([["/", []]]);
  /** Pages are read again and again, and so are kept. Of other files, only the last batch is. */
  private readonly pages = new Map<string, Uint8Array>();
  private lastBatch = new Map<string, Uint8Array>();

  constructor(repository: string, commit: string) {
    this.repository = repository;
    this.commit = commit;
    const listing = runGit(repository, ["ls-tree", "-r", "-t", "-l", "-z", "--full-tree", commit]);
    for (const row of listing.toString().split("\0")) {
      const [, mode = "", id = "", size, name] = ROW.exec(row) ?? [];
      if (name === undefined) continue;
      const [path, kind] = [`/${name}`, KINDS[mode] ?? "file"];
      this.entries.set(path, { kind, id, size: Number(size) || 0 });
      if (kind === "folder") this.children.set(path, []);
      this.children.get(posix.dirname(path))?.push({ name: posix.basename(path), kind });
    }
  }

  read(path: string): Uint8Array {
    const real = this.realPath(path);
    const entry = this.entries.get(real);
    return entry?.kind === "file" ? this.contentOf(real, entry) : fail("EISDIR", path);
  }

  list(path: string): FolderEntry[] {
    return [...(this.children.get(this.realPath(path)) ?? fail("ENOTDIR", path))];
  }

  stat(path: string): FileStatus | undefined {
    try {
      const entry = this.entries.get(this.realPath(path));
      return entry && entry.kind !== "link"
        ? { kind: entry.kind, size: entry.size, stamp: entry.id }
        : undefined;
    } catch {
      return undefined;
    }
  }

  realPath(path: string): string {
    const names = path.split("/");
    let real = "/";
    let links = 0;
    for (let name = names.shift(); name !== undefined; name = names.shift()) {
      const next = posix.join(real, name);
      const entry = this.entries.get(next);
      if (!entry || (name === ".." && real === "/")) fail("ENOENT", path);
      if (entry.kind !== "link") {
        real = next;
        continue;
      }
      const target = new TextDecoder().decode(this.contentOf(next, entry));
      if (target.startsWith("/") || ++links > MOST_LINKS) fail("ELOOP", path);
      names.unshift(...target.split("/"));
    }
    return real;
  }

  private contentOf(path: string, { id }: Entry): Uint8Array {
    if (!this.pages.has(id) && !this.lastBatch.has(id)) {
      const batch = readObjects(this.repository, this.batchFrom(path));
      if (isPageFile(path)) for (const [one, content] of batch) this.pages.set(one, content);
      else this.lastBatch = batch;
    }
    const content = this.pages.get(id) ?? this.lastBatch.get(id);
    if (content) return content;
    throw new Error("this partial clone lacks its content, which a clone without `--filter` has");
  }

  /** A process for each file would be slow, so the like files that follow it are read with it. */
  private batchFrom(first: string): string[] {
    const ids: string[] = [];
    let bytes = 0;
    for (const [path, { kind, id, size }] of this.entries) {
      const follows = ids.length > 0 && kind === "file" && isPageFile(path) === isPageFile(first);
      if (path !== first && (!follows || this.pages.has(id))) continue;
      bytes += size;
      if (follows && (bytes > BATCH_BYTES || ids.length === BATCH_FILES)) break;
      ids.push(id);
    }
    return ids;
  }
}

function fail(code: string, path: string): never {
  throw Object.assign(new Error(`The commit has nothing to read at ${path}`), { code });
}
