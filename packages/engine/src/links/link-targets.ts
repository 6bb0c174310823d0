import { posix } from "node:path";
import type { LinkLookup, RoutedModel } from "@marquetry/site-model";
import {
  FileNames,
  folderOf,
  isIndexPage,
  NOT_FOUND_URL,
  nameOf,
  outputFileOf,
  withoutNumberPrefixes,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { countLines } from "./repository-links.ts";

/** What a link inside the site leads to. */
export interface LinkTarget {
  /** A page has anchors to check. A file has to be copied. */
  kind: "page" | "file" | "generated";
  url: string;
  file?: string;
}

/** Where a link stands: the file that it is written in, and the URL of the page that shows it. */
export interface LinkOrigin {
  file: string;
  url: string;
  inRawHtml?: boolean;
  /** A URL that is tried before a leading slash. */
  linkPrefix?: string;
  /** These are tried next. See `nearPrefixesOf`. */
  nearPrefixes?: string[];
}

/** `folder` is the last resort: the first page of a folder that has no index page. */
type Table = Exclude<LinkLookup, "name" | "slashless" | "rooted"> | "folder";
type Tables = Record<Table, Map<string, LinkTarget>>;

/** Finds what links lead to, in a site or on the disk. */
export type TargetFinder = Pick<LinkTargets, "find" | "findIgnoringCase" | "findByName"> &
  Partial<Pick<LinkTargets, "linesOf">>;

/** Finds what the path of a link means, by the site's link rule. */
export class LinkTargets {
  private readonly site: RoutedModel;
  private readonly tables: Tables;
  private readonly isEmitted: (path: string) => boolean;
  private readonly read: ((file: string) => Uint8Array) | undefined;
  private caseless?: Tables;
  private fileNames?: FileNames;
  private stems?: Set<string>;

  /** `isEmitted` tells whether a plugin writes a path from the top of the built site. */
  constructor(
    site: RoutedModel,
    isEmitted: (path: string) => boolean = () => false,
    read?: (file: string) => Uint8Array,
  ) {
    this.read = read;
    this.isEmitted = isEmitted;
    this.site = site;
    this.tables = tablesOf(site, (key) => key.normalize());
  }

  find(path: string, origin: LinkOrigin): LinkTarget | undefined {
    const get = (lookup: Table, key: string) => this.tables[lookup].get(key.normalize());
    const { linkPrefix, nearPrefixes = [] } = origin;
    const rest = linkPrefix && this.fromTop(path);
    for (const prefix of linkPrefix && rest !== undefined ? [linkPrefix, ...nearPrefixes] : []) {
      const inEdition = this.search(prefix + rest, origin, get);
      if (inEdition) return inEdition;
    }
    const found = this.search(path, origin, get);
    if (found) return found;
    const copies = this.site.links.filePrefixes?.find((prefix) => path.startsWith(prefix));
    const copied = copies === undefined ? undefined : this.search(path.slice(copies.length - 1), origin, get);
    if (copied?.kind === "file") return copied;
    return this.findEmitted(path, origin);
  }

  /** A file that a plugin writes. As with a page, its address may have the site's base before it. */
  private findEmitted(path: string, origin: LinkOrigin): LinkTarget | undefined {
    const { base } = this.site.settings;
    const urls = [posix.join(path.startsWith("/") ? "/" : folderOf(origin.url), path)];
    if (base && path.startsWith(base)) urls.push(path.slice(base.length - 1));
    const url = urls.find((one) => this.isEmitted(outputFileOf(one)));
    return url === undefined ? undefined : { kind: "generated", url };
  }

  /** How many lines a file has, if it can be read. */
  linesOf(file: string): number | undefined {
    return countLines(() => this.read?.(file));
  }

  get names(): FileNames {
    this.fileNames ??= new FileNames([...this.site.pages, ...this.site.files], this.site.links.root);
    return this.fileNames;
  }

  /** What a wikilink means. */
  findByName(name: string, origin: LinkOrigin): LinkTarget | undefined {
    const file = this.names.find(name, origin.file);
    if (file !== undefined) return this.tables.file.get(file.normalize());
    return this.tables.folder.get(this.site.links.root + name.replace(/^\/|\/$/g, ""));
  }

  /** For links that work only on a disk that ignores letter case. */
  findIgnoringCase(path: string, origin: LinkOrigin): LinkTarget | undefined {
    const fold = (key: string) => key.normalize().toLowerCase();
    return this.search(path, origin, (lookup, key) => {
      this.caseless ??= tablesOf(this.site, fold);
      return this.caseless[lookup].get(fold(key));
    });
  }

  /** What follows the top of the site in a path that starts there, as `/a.png` and `static/a.png` do. */
  private fromTop(path: string): string | undefined {
    const rest = path.replace(/^\//, "");
    const prefix = this.site.links.rootPrefixes.find((candidate) => rest.startsWith(candidate));
    if (prefix !== undefined) return rest.slice(prefix.length);
    return rest === path ? undefined : rest;
  }

  /** No lookup changes the stem of a path's last name. So a stem that nothing has spares them all. */
  private hasStemOf(path: string): boolean {
    const { links, settings } = this.site;
    if (!this.stems) {
      const keys = Object.values(this.tables).flatMap((table) => [...table.keys()]);
      const paths = ["", "index", links.root, settings.base ?? "", ...links.rootPrefixes, ...keys];
      paths.push(...(links.mounts ?? []));
      this.stems = new Set([...new Set(paths.join("/").split("/"))].map(stemOfName));
    }
    return this.stems.has(stemOfName(nameOf(path.endsWith("/") ? path.slice(0, -1) : path)));
  }

  private search(
    path: string,
    origin: LinkOrigin,
    get: (lookup: Table, key: string) => LinkTarget | undefined,
    mounts = this.site.links.mounts ?? [],
  ): LinkTarget | undefined {
    const { links, settings } = this.site;
    const lookups = (origin.inRawHtml && links.rawHtmlLookups) || links.lookups;
    if (!lookups.includes("name") && !this.hasStemOf(path)) return undefined;
    const absolute = path.startsWith("/");
    const file = posix.join(".", absolute ? links.root : folderOf(origin.file), path);
    const place = absolute ? undefined : links.places?.[origin.file];
    const beside = place === undefined ? undefined : get("file", posix.join(folderOf(place), path));
    const byUrl = (url: string) =>
      get("url", outputFileOf(url)) ??
      get("url", outputFileOf(`${url}/`)) ??
      get("url", `${url.slice(1)}.html`);

    for (const lookup of lookups) {
      let target: LinkTarget | undefined;
      if (lookup === "file") target = beside ?? get(lookup, file.replace(/(?<=\.md)\/$/, ""));
      else if (lookup === "name") target = this.findByName(path, origin);
      else if (lookup === "extensionless") target = get(lookup, withoutHtmlEnding(file));
      else if (lookup === "rooted")
        target = get("file", posix.join(".", links.root, path)) ?? get("file", posix.join(".", path));
      else if (lookup === "slashless")
        target = byUrl(posix.join(absolute ? "/" : slashlessFolder(origin), path));
      else target = byUrl(posix.join(absolute ? "/" : folderOf(origin.url), path));
      if (target) return target;
    }

    // A tool that only swaps `.md` for `.html` reaches a README as `index.md`.
    if (lookups.includes("url") && file.endsWith(".md") && file.startsWith(links.root)) {
      const built = get("url", `${file.slice(links.root.length, -".md".length)}.html`);
      if (built?.url.endsWith(".html")) return built;
    }

    const rooted = posix.join("/", path);
    const prefixes = links.rootPrefixes.map((prefix) => `/${prefix}`);
    if (absolute && settings.base) prefixes.push(settings.base);
    const prefix = prefixes.find((candidate) => rooted.startsWith(candidate));
    const unprefixed = prefix === undefined ? undefined : byUrl(rooted.slice(prefix.length - 1));
    const found = unprefixed ?? get("folder", file.replace(/\/$/, ""));
    if (found) return found;
    if (!absolute) {
      if (!links.unnumbered) return undefined;
      const folder = withoutNumberPrefixes(folderOf(origin.file));
      return get("extensionless", withoutHtmlEnding(posix.join(folder, path)));
    }

    for (const mount of mounts) {
      if (!`${rooted}/`.startsWith(mount)) continue;
      const target = this.search(rooted.slice(mount.length - 1) || "/", origin, get, []);
      if (target) return target;
    }
    return undefined;
  }
}

function stemOfName(name: string): string {
  const dot = name.indexOf(".");
  return (dot < 0 ? name : name.slice(0, dot)).normalize().toLowerCase();
}

/** A browser at `/a/b` starts relative addresses at `/a/`. A folder's own page keeps its slash. */
function slashlessFolder({ file, url }: LinkOrigin): string {
  return folderOf(isIndexPage(file) ? url : url.replace(/(?<=.)\/$/, ""));
}

/** `a/b.html`, `a/b/` and `a/b/index.html` all stand for the page or folder `a/b`. */
function withoutHtmlEnding(path: string): string {
  return path.replace(/(?:^|\/)index\.html$|\.html$|\/$/, "") || ".";
}

/** Within a table, the first target to take a key keeps it. */
function tablesOf(site: RoutedModel, fold: (key: string) => string): Tables {
  const tables: Tables = { file: new Map(), extensionless: new Map(), url: new Map(), folder: new Map() };
  const add = (lookup: Table, key: string, target: LinkTarget) => {
    const folded = fold(key);
    if (!tables[lookup].has(folded)) tables[lookup].set(folded, target);
  };
  const pages = site.pages.map(({ file, url }) => ({ kind: "page" as const, file, url }));
  const files = site.files.map(({ file, url }) => ({ kind: "file" as const, file, url }));

  for (const target of [...pages, ...files]) {
    add("file", target.file, target);
    add("file", site.links.places?.[target.file] ?? target.file, target);
    add("url", outputFileOf(target.url), target);
  }
  for (const [file, other] of Object.entries(site.links.standIns ?? {})) {
    const page = tables.file.get(fold(other));
    if (page) for (const key of [file, site.links.places?.[file] ?? file]) add("file", key, page);
  }
  for (const { from, to } of site.redirects) {
    const page = tables.url.get(fold(outputFileOf(to)));
    add("url", outputFileOf(from), page ?? { kind: "generated", url: from });
  }
  add("url", outputFileOf(NOT_FOUND_URL), { kind: "generated", url: NOT_FOUND_URL });

  for (const page of pages) add("extensionless", withoutPageExtension(page.file), page);
  // A link to a folder leads to its index page. The top is the home page.
  const folderKey = (file: string) => folderOf(file).slice(0, -1) || ".";
  const home = tables.url.get("index.html");
  if (home) add("extensionless", folderKey(site.links.root), home);
  const indexes = pages.filter((page) => isIndexPage(page.file));
  indexes.sort((left, right) => left.url.length - right.url.length);
  for (const page of indexes) add("extensionless", folderKey(page.file), page);
  for (const page of pages) add("folder", folderKey(page.file), page);
  if (site.links.unnumbered) {
    for (const lookup of ["extensionless", "folder"] as const) {
      for (const [key, page] of [...tables[lookup]]) add(lookup, withoutNumberPrefixes(key), page);
    }
  }
  return tables;
}
