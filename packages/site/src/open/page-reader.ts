import type { AnchorRule, Document, Marquetry } from "@marquetry/core";
import type { SiteSettings } from "../config/settings.ts";

/** Reads text as a site reads its pages. Each `file` is a path from `dir`. */
export interface PageReader {
  /** The site's folder, as a path from the working directory. */
  dir: string;
  marquetry: Marquetry;
  anchors: AnchorRule;
  rules?: SiteSettings["rules"];
  /** Every node of the tree has a position. */
  parse(content: string | Uint8Array, file: string): Document;
  readFile(file: string): Uint8Array | undefined;
}
