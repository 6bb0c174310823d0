import { existsSync } from "node:fs";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import type { WritingStyle } from "@marquetry/core";
import { asAddress, isExternal, isInside, splitAddress, withoutPageExtension } from "@marquetry/source-kit";

export interface LinkedPage {
  file: string;
  newFile: string;
  /** The `slug` of its front matter. */
  slug?: unknown;
}

const INDEX = /(?:^|\/)(?:index|readme)$/i;
const withSlashes = (path: string): string => path.replaceAll(sep, "/");

/** Finds the page that a link means, by file or by URL, and spells the link as the target resolves it. */
export class PageLinks {
  /** By absolute path without the extension. An index is also at its folder's path. */
  readonly #pages = new Map<string, LinkedPage>();
  readonly #roots: string[];

  /** `roots` are the folders in which URLs start. */
  constructor(
    pages: LinkedPage[],
    roots: string[],
    private readonly style: NonNullable<WritingStyle["links"]>,
  ) {
    this.#roots = roots.map((root) => resolve(root)).sort((a, b) => b.length - a.length);
    const stemOf = ({ file }: LinkedPage): string => withoutPageExtension(withSlashes(resolve(file)));
    for (const page of pages) this.#pages.set(resolve(stemOf(page).replace(INDEX, "")), page);
    for (const page of pages) this.#pages.set(resolve(stemOf(page)), page);
  }

  /** Undefined if the address in `file` leads to none of the pages, or is right as it stands. */
  respell(address: string, file: string): string | undefined {
    const { path, suffix } = splitAddress(address);
    const from = resolve(file);
    const root = this.#roots.find((folder) => isInside(from, folder));
    if (isExternal(address) || path === "" || root === undefined) return undefined;
    const isRooted = path.startsWith("/");
    const isFile = withoutPageExtension(path) !== path;
    if (isFile && !isRooted && this.style === "file") return undefined;

    // Where a page's URL ends in a slash, a link by URL starts below the page's own name.
    const starts = isRooted ? [root] : [dirname(from), ...(isFile ? [] : [withoutPageExtension(from)])];
    const targets = starts.map((start) => resolve(join(start, path)));
    if (
      !isFile &&
      extname(path) !== "" &&
      !path.endsWith("/") &&
      targets.some((target) => existsSync(target))
    )
      return undefined;
    const page = targets.flatMap(
      (target) => this.#pages.get(withoutPageExtension(target).replace(/\.html$/, "")) ?? [],
    )[0];
    return page && asAddress(this.#spell(page, from, root)) + suffix;
  }

  #spell({ newFile, slug }: LinkedPage, from: string, root: string): string {
    if (this.style === "file") return withSlashes(relative(dirname(from), resolve(newFile)));
    const path = withoutPageExtension(withSlashes(relative(root, resolve(newFile)))).replace(
      /(?:^|\/)index$/,
      "",
    );
    if (this.style === "path") return `/${path}`;
    const slugged = path
      .toLowerCase()
      .replace(/[^\p{L}\p{N}\p{M}/ _-]/gu, "")
      .replaceAll(" ", "-");
    return `/${typeof slug === "string" ? slug : slugged}/`.replace(/\/+/g, "/");
  }
}
