import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { isExternal, isInside, splitAddress } from "@marquetry/source-kit";

/** Keeps a copy's addresses leading to the files around the folder that it was made from. */
export class OutwardLinks {
  readonly #top: string;
  readonly #out: string;
  readonly #targets = new Map<string, string>();

  /** The folder `top` is copied to `out`. */
  constructor(top: string, out: string) {
    this.#top = resolve(top);
    this.#out = resolve(out);
  }

  /** An address in `page`, as its copy must have it. One that finds no file may be a URL, and stays. */
  follow(address: string, page: string): string {
    const { path, suffix } = splitAddress(address);
    if (isExternal(address) || path.startsWith("/")) return address;
    const folder = dirname(resolve(page));
    const target = resolve(folder, path);
    if (isInside(target, this.#top) || !existsSync(target)) return address;
    const newFolder = join(this.#out, relative(this.#top, folder));
    if (resolve(newFolder, path) === target) return address;

    const newPath = relative(newFolder, target).replaceAll(sep, "/") || ".";
    this.#targets.set(resolve(folder, newPath), target);
    const isEncoded = address !== path + suffix;
    const written = newPath.replace(isEncoded ? /[%?# ]/g : /[%?#]/g, encodeURIComponent);
    return written + (path.endsWith("/") ? "/" : "") + suffix;
  }

  /** A converted page is checked at its old place, from where a new address leads astray. */
  fileMeantBy(path: string): string {
    return this.#targets.get(resolve(path)) ?? path;
  }
}
