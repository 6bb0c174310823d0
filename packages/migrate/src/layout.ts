import { posix } from "node:path";
import type { RoutedModel, SitePage, SiteSettings } from "@marquetry/site-model";
import {
  editionsOf,
  isIndexPage,
  nativeUrl,
  outputFileOf,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { commonFolder, Shelves } from "./shelves.ts";

export const PAGES = "pages/";
export const STATIC = "static/";
const INCLUDES = "includes/";

export interface PlacedPage {
  source: SitePage;
  /** From the new site's folder. */
  file: string;
  /** Set where the file's name does not give the page's URL. */
  slug?: string;
  /** The source does not publish it. */
  draft?: boolean;
  /** It has no file of its own: the native site shows the first language's text in its place. */
  untranslated?: boolean;
}

/** Where each file of a site goes in its native copy. Pages keep their folders and names where they can. */
export class Layout {
  readonly urls: SiteSettings["urls"];
  readonly pages: PlacedPage[];
  readonly drafts: PlacedPage[];
  readonly shelves: Shelves;
  private readonly hasEditions: boolean;
  private readonly root: string;
  private readonly extension: string;
  private readonly taken = new Set<string>();
  private readonly pageFiles = new Map<string, string>();

  constructor(site: RoutedModel, drafts: string[], extension: string) {
    const asFiles = site.pages.filter(({ url }) => !outputFileOf(url).endsWith("index.html"));
    const asFolders = site.pages.filter(({ url, file }) => url.endsWith("/") && !isIndexPage(file));
    this.urls = asFiles.length > asFolders.length ? "html" : undefined;
    this.root = site.links.root;
    this.extension = extension;
    const editions = editionsOf(site);
    this.shelves = new Shelves(site);
    this.hasEditions = editions.all.length > 1;
    const written = site.pages.filter((page) => !editions.isUntranslated(page));
    const placed = new Map(written.map((page) => [page.file, this.place(page)]));
    this.pages = site.pages.flatMap((source) => {
      const original = placed.get(source.from ?? "");
      const path = original?.file.slice(this.shelves.of(original.source).root.length);
      const file = this.shelves.of(source).root + path;
      return placed.get(source.file) ?? (original ? { source, file, untranslated: true } : []);
    });
    this.drafts = drafts.map((file) => {
      const source = { file, url: nativeUrl(this.pathOf(file), undefined, this.urls), title: "" };
      return { source, file: this.claim(PAGES + withoutPageExtension(this.pathOf(file))), draft: true };
    });
    for (const { source, file } of [...this.pages, ...this.drafts].reverse()) {
      this.pageFiles.set(source.file, file);
    }
  }

  pageFileOf(file: string): string | undefined {
    return this.pageFiles.get(file);
  }

  /** The folder that holds some pages of the main edition, from its folder of pages. */
  folderOfPages(files: string[]): string {
    return commonFolder(files.flatMap((file) => this.pageFileOf(file) ?? [])).slice(PAGES.length, -1);
  }

  /** The new place of a file that a page includes as Markdown. */
  partialOf(file: string): string {
    return this.pageFileOf(file) ?? withoutPageExtension(this.includedCodeOf(file)) + this.extension;
  }

  includedCodeOf(file: string): string {
    return INCLUDES + this.pathOf(file);
  }

  /** A free name for a page, on disks that ignore letter case too. */
  claim(stem: string, extension = this.extension): string {
    let free = stem;
    for (let repeat = 2; this.taken.has(free.toLowerCase()); repeat++) free = `${stem}-${repeat}`;
    this.taken.add(free.toLowerCase());
    return free + extension;
  }

  private place(source: SitePage): PlacedPage {
    const { root, prefix } = this.shelves.of(source);
    const url = source.url.startsWith(prefix) ? source.url.slice(prefix.length - 1) : source.url;
    const output = outputFileOf(url);
    const fits = (path: string, slug?: string) => outputFileOf(nativeUrl(path, slug, this.urls)) === output;
    const short = output.replace(/\/?index\.html$|\.html$/, "");
    const slugsFor = (path: string) =>
      [undefined, posix.basename(short), `/${short}`, url].filter((slug) => fits(path, slug));

    // Each tool has its own folders for editions, so there the URL is the better guide.
    const byUrl = isIndexPage(source.from ?? source.file) || !short ? withoutHtml(output) : short;
    const own = this.hasEditions ? byUrl : withoutPageExtension(this.pathOf(source.file));
    // A slug cannot hold every character that a file's name can.
    const stems = [own, short, withoutHtml(output)].filter(
      (stem) => stem && slugsFor(`${stem}.md`).length > 0,
    );
    const stem = stems.find((candidate) => !this.taken.has((root + candidate).toLowerCase())) ?? own;
    const file = this.claim(root + stem);
    const slugs = slugsFor(file.slice(root.length)).filter((slug) => slug !== "");
    return { source, file, slug: slugs.length > 0 ? slugs[0] : url };
  }

  /** From the top of the pages. No part of it climbs or hides, since a build would then pass it over. */
  private pathOf(file: string): string {
    const path = file.startsWith(this.root) ? file.slice(this.root.length) : file;
    return path
      .split("/")
      .map((segment) => segment.replace(/^\.+/, ""))
      .filter(Boolean)
      .join("/");
  }
}

const withoutHtml = (output: string): string => output.replace(/\.html$/, "");

export const staticFileOf = (url: string): string => STATIC + outputFileOf(url);
