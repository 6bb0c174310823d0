import type { AnchorRule, Document, Marquetry } from "@marquetry/core";
import type { FileSystem, SiteSettings } from "@marquetry/site-model";
import type { TargetFinder } from "../links/link-targets.ts";

/** Reads text as a site reads its pages. Each `file` is a path from `dir`. */
export interface PageReader {
  /** The site's folder, as a path from the working directory. */
  dir: string;
  /** The disk by default. */
  fileSystem?: FileSystem;
  marquetry: Marquetry;
  anchors: AnchorRule;
  /** Finds what a link means in the site, if there is one. */
  targets?: TargetFinder;
  rules?: SiteSettings["rules"];
  /** Every node of the tree has a position. */
  parse(content: string | Uint8Array, file: string): Document;
  readFile(file: string): Uint8Array | undefined;
}
