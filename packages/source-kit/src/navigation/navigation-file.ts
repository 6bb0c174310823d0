import { posix } from "node:path";
import { diagnose, nearest, readFrontMatter } from "@marquetry/core/kit";
import type { NavEntry, SiteFolder, SitePage } from "@marquetry/site-model";
import { folderOf, isIndexPage, withoutPageExtension } from "../addresses/paths.ts";
import { isExternal, splitAddress } from "../addresses/urls.ts";
import { type NavigationLine, readNavigationLines } from "./navigation-lines.ts";
import { type IndentedEntry, nestByIndent, nestByPath, numberChapters } from "./nesting.ts";

export interface NavigationFile {
  file: string;
  lines: NavigationLine[];
  /** Its front matter says that entries nest only as they are indented, even if none is. */
  byIndent?: boolean;
  /** Its front matter asks for chapter numbers on the entries that have a bullet. */
  numbered?: boolean;
}

const NAMES = ["navigation.mq", "summary.mq", "summary.md"];

/** Looks at the top of the site's folder, then among the pages in `root`. */
export function findNavigationFile(
  folder: SiteFolder,
  root: string,
  pageFiles: string[],
): NavigationFile | undefined {
  for (const name of NAMES) {
    const amongPages = pageFiles.find((file) => file.toLowerCase() === root + name);
    for (const file of new Set([folder.find(name), amongPages])) {
      const text = file && folder.readText(file);
      if (!file || !text) continue;
      const { data, bodyStart } = readFrontMatter(text);
      const lines = readNavigationLines(text, bodyStart);
      const byIndent = data.nesting === "indentation";
      const numbered = data.numbered === true;
      if (file !== amongPages || isListOfPages(lines)) return { file, lines, byIndent, numbered };
    }
  }
  return undefined;
}

/** The one that `findNavigationFile` had to pass over, because it could not be read. */
export function unreadNavigationFile(folder: SiteFolder, root: string): string | undefined {
  const paths = NAMES.flatMap((name) => [name, root + name]);
  const unread = folder.diagnostics.filter(({ id }) => id === "file-unreadable");
  return unread.find(({ file }) => paths.includes(file.toLowerCase()))?.file;
}

/** Tells a navigation file from a page that happens to be called "Summary". */
function isListOfPages(lines: NavigationLine[]): boolean {
  const links = lines.filter(({ kind, target }) => kind === "link" && !isExternal(target)).length;
  return links > 0 && links >= lines.filter(({ kind }) => kind === "text").length;
}

/** The navigation that a file from `findNavigationFile` gives to these pages. `urlOf` knows what else a path may be. */
export function readNavigationFile(
  folder: SiteFolder,
  { file, lines, byIndent, numbered }: NavigationFile,
  root: string,
  pages: SitePage[],
  urlOf?: (path: string) => string | undefined,
): NavEntry[] {
  const findPage = pageFinder(pages, root);

  function entryOf(line: NavigationLine): NavEntry {
    const entry: NavEntry = { kind: line.nested ?? "item", label: line.label, ...line.marks, children: [] };
    if (!line.target) return entry;
    if (isExternal(line.target)) return { ...entry, href: line.target };
    const { path, suffix } = splitAddress(line.target);
    const page = findPage(path);
    if (page)
      return { ...entry, label: line.label || page.title, page: page.file, ...(suffix && { suffix }) };
    const url = urlOf?.(path);
    if (url !== undefined) return { ...entry, url };
    if (path.startsWith("static/") && folder.has(path)) return { ...entry, url: path.slice("static".length) };
    const paths = pages.map((known) => known.file.slice(root.length));
    const meant = nearest(line.target, paths);
    const message = `The navigation lists \`${line.target}\`, which is not a page.`;
    const hint = meant ? `Did you mean \`${meant}\`?` : "Add the page, or remove this line.";
    folder.diagnostics.push(diagnose({ id: "navigation-missing-page", message, hint }, file, line));
    return entry;
  }

  // In a `.mq` file a `#` line is a comment. In Markdown, only the file's own title is passed over.
  const commentsOnly = /\.mq$/i.test(file);
  const shown = lines.filter((line, index) => line.kind !== "heading" || (index > 0 && !commentsOnly));
  const runs: { opener?: NavEntry; items: IndentedEntry[] }[] = [{ items: [] }];
  const chapters = new Set<NavEntry>();
  for (const line of shown) {
    if (line.kind === "link" || line.kind === "label") {
      const entry = entryOf(line);
      if (numbered && line.bulleted && !line.nested) chapters.add(entry);
      runs.at(-1)?.items.push({ entry, indent: line.indent });
    } else {
      const kind = line.kind === "divider" ? "divider" : "section";
      runs.push({ opener: { kind, label: line.label, ...line.marks, children: [] }, items: [] });
    }
  }

  const indented = byIndent || runs.some(({ items }) => new Set(items.map(({ indent }) => indent)).size > 1);
  const navigation = runs.flatMap(({ opener, items }) => {
    const entries = indented ? nestByIndent(items) : nestByPath(items);
    if (opener?.kind === "section") return [{ ...opener, children: entries }];
    return opener ? [opener, ...entries] : entries;
  });
  const top = navigation.flatMap((entry) => (entry.kind === "section" ? entry.children : entry));
  numberChapters(
    top.filter((entry) => chapters.has(entry)),
    "",
  );
  return navigation;
}

/** Finds a page by its path from `root` or from the site's folder, whatever its case and extension. */
function pageFinder(pages: SitePage[], root: string): (path: string) => SitePage | undefined {
  const keyOf = (path: string) =>
    withoutPageExtension(path.normalize().toLowerCase()).replace(/\.html$|\/$/, "");
  const exact = new Map(pages.map((page) => [page.file, page]));
  const indexes = pages.filter((page) => isIndexPage(page.file));
  const loose = new Map([
    ...indexes.map((page) => [keyOf(folderOf(page.file)), page] as const),
    ...pages.map((page) => [keyOf(page.file), page] as const),
  ]);
  return (path) =>
    [root, ""]
      // A folder of pages may lie above the site's.
      .flatMap((start) => [posix.join(".", start, path), posix.join("/", start, path).slice(1)])
      .map((file) => exact.get(file) ?? loose.get(keyOf(file)))
      .find(Boolean);
}
