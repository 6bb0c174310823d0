import type { Block, Inline, Props } from "@marquetry/core";

/** A tag that has been read, with its props and content. */
export interface Parts<Child> {
  props: Props;
  children: Child[];
}

/** How one of another tool's components is said with ours. */
export interface Mapping {
  /** Our component, where the tag's name is not already one of its names. */
  as?: string;
  /** Props that change only its look, or that only the other tool needs. */
  drop?: string[];
  /** Reads our props from the code in one that it drops. Code that it cannot read is noted. */
  fromCode?: Record<string, (code: string) => Props | undefined>;
  /** Our names for its props. */
  rename?: Record<string, string>;
  /** Our words for a prop's values. Null is our default. */
  values?: Record<string, Record<string, string | null>>;
  /** Props that hold text, which opens the body. */
  lead?: string[];
  /** Changes that a table cannot express. */
  adapt?(props: Props): void;
  /** The props that `blocks` and `inlines` use. Any other gets a warning. */
  uses?: string[];
  /** For a tag with no component of ours: the plain nodes that replace it, once the page is read. */
  blocks?(parts: Parts<Block>): Block[];
  /** The same in a line of text. With only this, the tag never stands as a block. */
  inlines?(parts: Parts<Inline>): Inline[];
}
