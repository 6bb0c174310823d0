import { LIMITS } from "@marquetry/core";
import type { NavEntry } from "@marquetry/site-model";
import { folderOf, withoutPageExtension } from "../addresses/paths.ts";

/** An entry of the navigation, and how far its line is indented. */
export interface IndentedEntry {
  entry: NavEntry;
  indent: number;
}

/** Puts each entry under the last one before it that is indented less. */
export function nestByIndent(items: IndentedEntry[]): NavEntry[] {
  const top: NavEntry[] = [];
  const open: IndentedEntry[] = [];
  for (const item of items) {
    while ((open.at(-1)?.indent ?? -1) >= item.indent) open.pop();
    (open.at(-1)?.entry.children ?? top).push(item.entry);
    if (open.length < LIMITS.nesting) open.push(item);
  }
  return top;
}

/** `a/b/c.md` goes under the nearest of `a/b.md` and `a.md` that is listed before it. */
export function nestByPath(items: IndentedEntry[]): NavEntry[] {
  const top: NavEntry[] = [];
  const byFolder = new Map<string, NavEntry>();
  for (const { entry } of items) {
    let folder = folderOf(entry.page ?? "");
    while (folder && !byFolder.has(folder)) folder = folderOf(folder.slice(0, -1));
    (byFolder.get(folder)?.children ?? top).push(entry);
    if (entry.page && !entry.suffix) byFolder.set(`${withoutPageExtension(entry.page)}/`, entry);
  }
  return top;
}

/** The numbers run on through parts and separators. */
export function numberChapters(entries: NavEntry[], prefix: string): void {
  for (const [index, entry] of entries.entries()) {
    entry.number = `${prefix}${index + 1}.`;
    numberChapters(entry.children, entry.number);
  }
}
