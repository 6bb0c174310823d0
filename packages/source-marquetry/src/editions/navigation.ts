import type { NavEntry, SiteFolder, SitePage } from "@marquetry/site-model";
import {
  navigationAsMarked,
  navigationFromTree,
  navigationWithout,
  readNavigationFile,
} from "@marquetry/source-kit";
import type { NativePage } from "../pages.ts";
import type { ListUrlOf } from "./list-urls.ts";
import type { Shelf } from "./shelves.ts";

/** Returns what gives a shelf's navigation. `main` is the same version in the first language. */
export function navigationReader(
  folder: SiteFolder,
  shelves: Shelf[],
  listUrlOf: ListUrlOf,
): (shelf: Shelf, main: Shelf) => NavEntry[] {
  const all = shelves.flatMap(({ pages }) => pages);
  const pages = all.map(({ page }) => page);
  const drafts = new Set(all.filter(({ isDraft }) => isDraft).map(({ page }) => page.file));
  const read = new Map<Shelf, NavEntry[] | undefined>();

  function listedBy(shelf: Shelf): NavEntry[] | undefined {
    const { navigationFile, root, files } = shelf;
    const start = root.replace(/pages\/$/, "");
    const urlOf = (path: string) =>
      listUrlOf(shelf, path) ??
      files.find(({ file }) => file === start + path && path.startsWith("static/"))?.url;
    if (!read.has(shelf))
      read.set(shelf, navigationFile && readNavigationFile(folder, navigationFile, root, pages, urlOf));
    return read.get(shelf);
  }

  return (shelf, main) => {
    const ofMain = listedBy(main);
    const entries =
      listedBy(shelf) ?? (ofMain ? translated(ofMain, main, shelf, listUrlOf) : fromFolders(shelf, main));
    const headers = shelf.pages.map(({ header }) => header);
    return navigationAsMarked(navigationWithout(drafts, entries), headers);
  };
}

const withoutPrefix = (url: string, { prefix }: Shelf): string =>
  url.startsWith(prefix) ? url.slice(prefix.length) : url;

const builtOf = ({ pages }: Shelf): NativePage[] => pages.filter(({ isDraft }) => !isDraft);

/** A translation keeps the place of its original, unless it has an `order` of its own. */
function fromFolders(shelf: Shelf, main: Shelf): NavEntry[] {
  const orders = new Map(main.pages.map(({ page }) => [page.key ?? page.file, page.order]));
  const members = builtOf(shelf).filter(
    ({ page }) => !page.url.endsWith("/404.html") || shelf.prefix === "/",
  );
  const files = new Map<string | undefined, string>(members.map(({ path, page }) => [path, page.file]));
  const withFiles = (entries: NavEntry[]): NavEntry[] =>
    entries.map((entry) => ({ ...entry, page: files.get(entry.page), children: withFiles(entry.children) }));
  const byPath = members.map(({ path, page }) => ({
    ...page,
    file: path,
    order: page.order ?? orders.get(page.key ?? page.file),
  }));
  return withFiles(navigationFromTree(byPath, ""));
}

/** The first language's navigation, leading to this one's pages and labelled with their titles. */
function translated(entries: NavEntry[], main: Shelf, shelf: Shelf, listUrlOf: ListUrlOf): NavEntry[] {
  const byKey = new Map(builtOf(shelf).map(({ page }) => [page.key, page]));
  const counterparts = new Map<string | undefined, SitePage | undefined>(
    main.pages.map(({ page }) => [page.file, byKey.get(page.key)]),
  );
  const lacking = main.pages.map(({ page }) => page.file).filter((file) => !counterparts.get(file));

  function translate(entry: NavEntry): NavEntry {
    const own = counterparts.get(entry.page);
    const children = entry.children.map(translate);
    if (entry.url)
      return { ...entry, url: listUrlOf(shelf, withoutPrefix(entry.url, main)) ?? entry.url, children };
    if (!own) return { ...entry, children };
    if (own.from !== undefined) return { ...entry, page: own.file, children };
    return { ...entry, page: own.file, label: entry.suffix ? entry.label : own.title, children };
  }

  return navigationWithout(new Set(lacking), entries).map(translate);
}
