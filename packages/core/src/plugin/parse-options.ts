import type { Dialect, MarkdownOptions } from "./dialect.ts";

export interface ParseOptions {
  /** Wins over what the page says of itself. */
  dialect?: string | Dialect;
  /** For a page whose front matter, extension and shape name no dialect. `auto` by default. */
  defaultDialect?: string | Dialect;
  /** Laid over the options of whichever dialect is chosen. */
  markdown?: MarkdownOptions;
  /** The page's path, with forward slashes: for diagnostics, and to resolve includes. */
  file?: string;
  /** The site's folder as `file` would name it, for includes that start there. Empty by default. */
  root?: string;
  /** Reads an included file. Return undefined if it is missing, or throw to refuse it with a reason. */
  readFile?(path: string): string | Uint8Array | undefined;
  /** Finds a file by its name alone, as a wikilink does. Returns its path from the folder of `from`. */
  pathOfName?(name: string, from: string): string | undefined;
  /** For strangers' text: includes are off, and renderers default to safe output. */
  safe?: boolean;
  /** Gives every inline node a position, not only links, images, raw HTML and components. */
  inlinePositions?: boolean;
  /** Off gives the tree as it was written, as a converter needs it. On by default. */
  transforms?: boolean;
}
