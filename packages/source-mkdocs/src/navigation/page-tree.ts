import { compareText, folderOf } from "@marquetry/source-kit";
import { isIndex } from "../pages.ts";
import type { InheritedRules } from "./folder-rules.ts";
import type { Pattern } from "./patterns.ts";

const isFolder = (path: string): boolean => path.endsWith("/");
export const parentOf = (path: string): string => folderOf(path.replace(/\/$/, ""));

/** The pages and folders that the navigation has yet to list. A folder's path ends in a slash. */
export class PageTree {
  private readonly children = new Map<string, string[]>([["", []]]);
  private readonly taken = new Set<string>();

  constructor(pages: string[]) {
    for (const page of pages) this.add(page);
  }

  hasFolder = (path: string): boolean => this.children.has(path);

  take(path: string): void {
    this.taken.add(path);
  }

  /** Takes what a pattern matches in a folder. A folder that matches stands for all that is in it. */
  takeMatching(pattern: Pattern, start: string, folder = start): string[] {
    return (this.children.get(folder) ?? []).flatMap((path) => {
      if (this.taken.has(path)) return [];
      if (pattern.matches(path.slice(start.length))) {
        this.take(path);
        return [path];
      }
      return pattern.deep && isFolder(path) ? this.takeMatching(pattern, start, path) : [];
    });
  }

  private add(path: string): void {
    const parent = parentOf(path);
    if (!this.children.has(parent)) {
      this.children.set(parent, []);
      this.add(parent);
    }
    this.children.get(parent)?.push(path);
  }
}

/** MkDocs's order is the index page, the other pages, then the folders. */
export function sortPaths(
  paths: string[],
  rules: InheritedRules,
  titleOf: (path: string) => string,
): string[] {
  const folderRank = { first: 0, mixed: 1 }[rules.sections ?? ""] ?? 2;
  const sortable = paths.map((path) => {
    const name = rules.byTitle ? titleOf(path) : path.replace(/\/$/, "");
    const cased = rules.ignoreCase ? name.toLowerCase() : name;
    const key = rules.natural ? cased.replace(/\d+/g, (digits) => digits.padStart(12, "0")) : cased;
    const pageRank = isIndex(path) ? -1 : 1;
    return { path, key, rank: isFolder(path) ? folderRank : pageRank };
  });
  const direction = rules.descending ? -1 : 1;
  sortable.sort((left, right) => left.rank - right.rank || direction * compareText(left.key, right.key));
  return sortable.map(({ path }) => path);
}
