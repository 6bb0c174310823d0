import { existsSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { isExternal, splitAddress } from "@marquetry/source-kit";

export function withExtension(path: string, extension: string): string {
  return path.slice(0, path.length - extname(path).length) + extension;
}

/** A path as a disk sees it that ignores letter case, and how an accent is composed. */
export const folded = (path: string): string => path.normalize().toLowerCase();

/** The files whose extension changes, and what that means for the addresses that lead to them. */
export class Renames {
  readonly #extensions = new Map<string, string>();
  /** For links that work only on a disk that ignores letter case, and how an accent is composed. */
  readonly #caseless = new Map<string, string>();

  get size(): number {
    return this.#extensions.size;
  }

  add(file: string, extension: string): void {
    if (extname(file) === extension) return;
    this.#extensions.set(resolve(file), extension);
    this.#caseless.set(folded(resolve(file)), extension);
  }

  /** An address as it stands in `file`. One with a leading slash may start in any folder above that. */
  follow(address: string, file: string): string {
    const folder = dirname(resolve(file));
    return this.followFrom(address, address.startsWith("/") ? foldersUpFrom(folder) : [folder]);
  }

  /** The first of `folders` in which the address finds a file decides. Only the extension is touched. */
  followFrom(address: string, folders: string[]): string {
    const { path, suffix } = splitAddress(address);
    if (isExternal(address) || extname(path) === "") return address;
    for (const folder of folders) {
      const target = resolve(join(folder, path));
      const exists = existsSync(target);
      const extension =
        this.#extensions.get(target) ?? (exists ? undefined : this.#caseless.get(folded(target)));
      if (extension)
        return withExtension(address.slice(0, address.length - suffix.length), extension) + suffix;
      if (exists) break;
    }
    return address;
  }
}

function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
