import type { CalloutKind } from "@marquetry/core";

export interface DirectivesOptions {
  /** Reads `:name[…]{…}` in a line of text. On by default. */
  inline?: boolean;
  /** Containers that mean nothing here, such as VitePress's `raw`: only their content is kept. */
  unwrap?: string[];
  /** What another tool accepts. Without it, every component is written in the generic form. */
  write?: DirectiveStyle;
}

export type DirectiveForm =
  "notes" | "details" | "accordion" | "code-group" | "tabs" | "card-group" | "steps" | "video" | "iframe";

export interface DirectiveStyle {
  /** The tool's name for each callout kind that it has. */
  callouts: Partial<Record<CalloutKind, string>>;
  /** `:::note[Title]`, `:::note Title`, or no titles. */
  titles: "brackets" | "bare" | "none";
  /** Whether an outer fence is longer than an inner one, as long, or there can be no inner one. */
  nesting: "longer" | "equal" | "none";
  /** Off where a directive breaks out of a list item. On by default. */
  inLists?: boolean;
  /** `::: note` rather than `:::note`. */
  spaced?: boolean;
  /** The attribute that leaves out a callout's label. */
  untitled?: string;
  /** Its other directives, in order of preference. */
  forms?: DirectiveForm[];
}
