import type { CalloutKind } from "@marquetry/core";

/** What a dialect may say of alerts. By default all kinds, titles, fold signs and any nesting are read. */
export interface AlertOptions {
  /** Reads only what GitHub shows as an alert, and leaves the rest as plain quotes. */
  strict?: boolean;
  /** A marker counts even with backslashes, as in `\[!NOTE]`, which formatters write. */
  escaped?: boolean;
  /** With `strict`: an alert may also stand in a list, a quote or raw HTML, as in mdBook. */
  nested?: boolean;
  /** What `[!recipe]` becomes: a plain quote with a warning (the default), or a note titled "Recipe". */
  unknownKinds?: "quote" | "note";
  /** What the tool accepts, if that is neither everything nor, with `strict`, what GitHub does. */
  write?: AlertStyle;
}

export interface AlertStyle {
  kinds: readonly CalloutKind[];
  titles?: boolean;
  folds?: boolean;
  /** Whether an alert may stand inside a list, a quote or raw HTML. */
  nesting?: boolean;
  /** A title is shown as it is written, and an include's later lines leave the quote, so neither may be notation. */
  verbatim?: boolean;
  lowerCase?: boolean;
}
