import type { Node } from "@marquetry/core";
import type { ContentWords } from "@marquetry/words/content";

/** With none of these, Markdown comes out as the CommonMark and GFM specifications show it. */
export interface HtmlOptions {
  /** Gives every heading an id, as GitHub does. The document is not changed. */
  headingIds?: boolean;
  /** Ends each heading with a link to itself. Implies `headingIds`. */
  headingAnchors?: boolean;
  /** Colours code with the registry's highlighter. */
  highlight?: boolean;
  /** Frames code blocks with their language and a copy button, and lets wide tables scroll. */
  codeFrames?: boolean;
  /**
   * For strangers' text: raw HTML is escaped, only http, https, mailto and relative URLs pass, free
   * attributes are dropped, and ids start with `user-content-`. By default, as the document was parsed.
   */
  safe?: boolean;
  /** Answers a drawing's `resolve`. `file` is the included file that holds the node. */
  resolveUrl?(address: string, node: Node, file?: string): string;
  /** The words that drawings add, such as "Note" and "Copy". They are English by default. */
  words?: ContentWords;
  /** Makes each of a guide's tags a link to this address. */
  tagUrl?(tag: string): string | undefined;
}
