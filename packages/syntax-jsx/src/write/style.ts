import type { CalloutKind } from "@marquetry/core";

/** The components that one tool has, as data. */
export interface JsxStyle {
  /** The tool's tag for each callout kind, where callouts are tags. */
  callouts?: Partial<Record<CalloutKind, string>>;
  /** By component name, in order of preference. */
  forms: Record<string, TagForm[]>;
  /**
   * The module that a tag comes from, with `%` for the tag where each is a default export.
   * None if tags are global.
   */
  module?: string;
  /** Whether raw HTML is compiled for React, which spells `class` and `style` its own way. */
  react?: boolean;
  /** Whether a blank line always stands inside each tag. */
  padded?: boolean;
}

export interface TagForm {
  tag: string;
  /** The attribute that takes the title, or an inline component's text. */
  title?: string;
  /** The tool refuses the tag without a title. */
  needsTitle?: boolean;
  /** The attribute for each prop. */
  props?: Record<string, string>;
  /** For a prop, the values that the tool accepts, each in its spelling. */
  values?: Record<string, Record<string, string | number>>;
  /** The form is only for a component that has this prop. */
  when?: string;
  /** The form is not for a component that has this prop. */
  unless?: string;
  /** The prop whose value names the title's attribute, as in `<ParamField query="id">`. */
  titleFrom?: string;
  /** An attribute that tells members of a group apart. It gets a slug of the title. */
  key?: string;
  /** Attributes that are always written, as they are. */
  fixed?: string;
  /**
   * What stands between the tags, if not the body: nothing, only `cards`, a `list` of steps, titled `code` blocks,
   * the one bullet list of a `tree`, or nothing because one plain paragraph goes into the attribute `description`.
   */
  content?: "none" | "cards" | "list" | "tree" | "code" | "description";
}
