import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Position, Props, Root } from "./nodes.ts";

export type FrontMatter = Props;

/** How and where a page's front matter was written. */
export interface FrontMatterSource {
  format: "yaml" | "toml";
  /** From the opening fence to the end of the closing one. */
  position: Position;
  /** The line of each top-level key. */
  lines: Record<string, number>;
}

/** A parsed page. Only `tree` and `frontmatter` are needed to render one. */
export interface Document {
  tree: Root;
  frontmatter: FrontMatter;
  diagnostics: Diagnostic[];
  file?: string;
  /** The `root` that it was read with. */
  root?: string;
  /** The dialect that it was read in. */
  dialect?: string;
  /** Whether that dialect makes every page a guide. */
  guide?: boolean;
  /** The text that positions point into. */
  source?: string;
  frontmatterSource?: FrontMatterSource;
  /** Every file that the page tried to include, found or not. */
  includes?: string[];
  /** Whether it was parsed as a stranger's text. Renderers then default to safe output. */
  safe?: boolean;
}
