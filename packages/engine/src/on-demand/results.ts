import type { Diagnostic } from "@marquetry/core";

/** A redirect is a generated page, as it is in a build. */
export type Resource = { url: string } & (
  | { kind: "page"; file: string }
  | { kind: "generated"; content: string | Uint8Array }
  | { kind: "file"; path: string }
);

/** One page that was rendered on demand. */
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
