import type { Document, Marquetry, Problem, Root } from "@marquetry/core";
import type { SiteFolder } from "./folder.ts";
import type { RoutedModel, SiteModel } from "./model.ts";
import type { SitePage } from "./page.ts";

/** What a plugin does while a site is made. They run in this order, and alike under `serve`. */
export interface SiteHooks<Collected = unknown, Fetched = unknown> {
  /** Once, before routes. Changes the model. */
  extend?(site: SiteEditor): void | Promise<void>;
  /** In each thread, before its first page, for what `transform` needs and cannot wait for. */
  start?(context: StartContext): void | Promise<void>;
  /**
   * In the main thread, for what pages must wait for. A build calls it once with every page, and `serve` with
   * each page that is asked for. It returns JSON, which `transform` gets.
   */
  prefetch?(context: PrefetchContext): Promise<Fetched | undefined>;
  /**
   * Before a page of the site is parsed, and again for each page that it includes. Returns the text to read in
   * its place, or nothing. It is for what no tree can hold, such as a loop around the rows of a table.
   */
  rewrite?(page: PageText): string | undefined;
  /** For each page, in that page's thread, before its links are resolved. Changes its tree. */
  transform?(page: ParsedPage, fetched: Fetched | undefined): void;
  /**
   * What `transform` draws comes from files that only the site's tool has, so `migrate` writes it into the pages.
   * With `tree` it leaves out the stylesheets, which the plugin adds again where it meets what it drew.
   */
  migrates?: boolean | "tree";
  /** For each page, in that page's thread. Returns JSON, or undefined to pass the page over. */
  collect?(page: RenderedPage): Collected | undefined;
  /** A file beside each page, written in that page's thread. */
  companion?: Companion;
  /** Once, after the pages. */
  emit?(context: EmitContext<Collected>): void | Promise<void>;
  /**
   * The paths that the plugin writes, with `*` for any text, as in `["feeds/*", "times.json"]`. Pages may link to
   * them, and `serve` runs `emit` only when one is asked for. Without this, it does for any address with no page.
   */
  outputs?: string[] | ((site: SiteModel) => string[]);
}

/** A file of the built site that has no source file. */
export interface OutputFile {
  /** From the top of the site, with a leading slash. */
  url: string;
  content: string | Uint8Array;
}

/** A stylesheet, a script or a file that one of them uses. A relative `file` starts at the plugin's own. */
export type Asset = { name: string; content: string | Uint8Array } | { name?: string; file: string | URL };

/** Reports a problem in a file of the site, which is the folder itself by default. */
export type ReportInFile = (problem: Problem, file?: string, at?: { line: number; column: number }) => void;

export interface SiteEditor {
  /** Change it in place. */
  model: SiteModel;
  folder: SiteFolder;
  /** The text of a file in the site's repository, by its path from the site's folder. `serve` watches it. */
  readFile(path: string): Promise<string>;
  /** Returns the page, or undefined with a note if another is at that address already. */
  addPage(page: NewPage): SitePage | undefined;
  report: ReportInFile;
}

export type NewPage = Omit<SitePage, "file" | "generated" | "addedBy"> & {
  /** Where its relative links start, and what diagnostics call it. By default, a file named after its URL. */
  file?: string;
  /** By default the page joins the end of the navigation. */
  navigation?: boolean;
} & ({ markdown: string } | { tree: Root });

export interface StartContext {
  /** The same object as the `site` of each page that follows, so a `WeakMap` can keep what belongs to it. */
  site: RoutedModel;
  folder: SiteFolder;
  /**
   * For what is slow to load and few pages need. It gives a function that returns the value, for `transform` to
   * call. In a build the first call throws, which must not be caught, and the page is drawn again after `load`.
   */
  onDemand<Value>(load: () => Promise<Value>): Promise<() => Value>;
}

export interface PrefetchContext {
  site: RoutedModel;
  pages: SitePage[];
  /** Parses a page. Undefined if it cannot be read, which rendering it reports. */
  treeOf(page: SitePage): Root | undefined;
  /** Writes a file, by its path from the top of the built site. */
  write(path: string, content: OutputFile["content"]): void;
  report: ReportInFile;
}

export interface PageText {
  site: RoutedModel;
  page: SitePage;
  /** The page's own file, or one that it includes. */
  file: string;
  included: boolean;
  /** With its front matter, and `\n` for every line end. */
  readonly text: string;
  /** Reads a text as the page will be read, with a position on every node and without transforms. */
  parse(text: string): Document;
  /** By its path from the site's folder. Undefined if it is missing; throws if it is out of bounds. */
  readFile(path: string): string | undefined;
  /** Reports in `file` by default. */
  report: ReportInFile;
}

interface PageInSite extends SitePage {
  site: RoutedModel;
  marquetry: Marquetry;
  document: Document;
  /** The document's tree. */
  tree: Root;
}

export interface ParsedPage extends PageInSite {
  /** `serve` draws the page again when a file changes that was read through this. */
  folder: SiteFolder;
  /** Adds a stylesheet or script to this page alone. */
  addAsset(asset: Asset): void;
}

/** A page whose links are resolved. */
export interface RenderedPage extends PageInSite {
  /** The HTML of the tree. */
  content: string;
  /** The whole page, as it is served. */
  html: string;
}

export interface Companion {
  /** Its media type, such as `text/markdown`, by which the page's head announces it. */
  type: string;
  /** Undefined if the page has none. A file of the site at that URL wins. */
  urlOf(page: SitePage, site: RoutedModel): string | undefined;
  contentOf(page: RenderedPage): OutputFile["content"];
}

export interface EmitContext<Collected = unknown> {
  site: RoutedModel;
  /** What `collect` returned, in the order of the URLs. */
  collected: { url: string; value: Collected }[];
  /** Whether the site has a page or a file of its own at a path. `write` never replaces one. */
  has(path: string): boolean;
  /** Writes a file, by its path from the top of the built site. */
  write(path: string, content: OutputFile["content"]): void;
  report: ReportInFile;
}
