import type { Diagnostic } from "@marquetry/core";
import type { PageReader } from "./page-reader.ts";

/** What `build` would write, made piece by piece when it is asked for. */
export interface OpenedSite {
  /** What the folder was taken for, as in `Marque site`. */
  readonly source: string;
  /** The path that the site is served under, with a slash at each end. */
  readonly base: string;
  readonly pageCount: number;
  /** The pages' files, as paths from the site's folder. */
  readonly pageFiles: string[];
  readonly reader: PageReader;
  /** Of the configuration, navigation and routes. A page's own come from rendering it. */
  readonly diagnostics: Diagnostic[];

  /** What is at a URL, which starts with a slash, has no base and is not percent-encoded. */
  find(url: string): Promise<Resource | undefined>;
  /** Renders a page that `find` gave, from its file as it is now. */
  render(file: string): Promise<PageResult>;
  /** Renders every page, and returns the diagnostics of the whole site. */
  check(): Promise<Diagnostic[]>;
  /** Takes note that something changed at an absolute path, and says how far that reaches. */
  takeChange(path: string): ChangeReach;
}

/** A redirect is a generated page, as it is in a build. */
export type Resource = { url: string } & (
  | { kind: "page"; file: string }
  | { kind: "generated"; content: string | Uint8Array }
  | { kind: "file"; path: string }
);

export interface PageResult {
  /** Undefined if the page's file cannot be read. */
  html: string | undefined;
  /** With broken links and anchors. Each `file` can be opened from the working directory. */
  diagnostics: Diagnostic[];
  /** The page's file and what it includes or failed to, as absolute paths. */
  dependencies: string[];
}

/**
 * - `copy`: no page is affected. At most, a file that is copied as it is has changed.
 * - `content`: pages may read differently, but titles, addresses and navigation are as they were.
 * - `header`: a page's title or front matter differs, so the site must be opened again.
 * - `site`: anything may differ, so the site must be opened again.
 */
export type ChangeReach = "copy" | "content" | "header" | "site";
