import { folderOf, nativeUrl, stemOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";

interface PageAddress {
  /** From the content folder. */
  path: string;
  title: string;
  slug?: string;
  date?: Date;
}

const NUMBER_PREFIX = /^\d+[-_. ]+(?=.)/;
const PLACEHOLDER = /:(slug|title|section|year|month|day)/g;

/** `a/01-b.md` is `/a/b/`, unless the section `a` has a permalink pattern. */
export function pageUrl({ path, title, slug, date }: PageAddress, site: Configuration): string {
  const folders = folderUrl(folderOf(path), site);
  if (stemOf(path) === site.folderContent) return folders;
  const name = slug ?? stripped(stemOf(path), site);
  const section = folders.split("/")[1] ?? "";
  const pattern = Object.hasOwn(site.permalinks, section) ? site.permalinks[section] : undefined;
  if (pattern === undefined || (!date && /:(?:year|month|day)/.test(pattern))) return safeUrl(folders + name);

  const [year, month, day] = date?.toISOString().slice(0, 10).split("-") ?? [];
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [name];
  const parts: Record<string, string | undefined> = {
    slug: name,
    title: words.join("-"),
    section,
    year,
    month,
    day,
  };
  return safeUrl(pattern.replace(PLACEHOLDER, (_placeholder, part: string) => parts[part] ?? ""));
}

/** The URL of a folder, given as a path from the content folder. */
export function folderUrl(folder: string, site: Configuration): string {
  const names = folder.split("/").filter(Boolean);
  return `/${names.map((name) => `${stripped(name, site)}/`).join("")}`;
}

/** An alias is a folder, unless it names an HTML file. */
export function aliasUrl(alias: string): string {
  const url = safeUrl(alias);
  return /\.html?\/$/.test(url) ? url.slice(0, -1) : url;
}

const safeUrl = (path: string): string => nativeUrl("", `/${path}`);
const stripped = (name: string, site: Configuration): string =>
  site.stripPrefix ? name.replace(NUMBER_PREFIX, "") : name;
