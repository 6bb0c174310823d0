import type { BlockContext, Opening, Problem } from "@marquetry/core";
import type { Tag } from "./tag.ts";

export interface ElementContext {
  page: BlockContext;
  native: boolean;
  /** Reports a breach of the service's rules, at the tag unless told where. Outside a guide it does nothing. */
  breach(problem: Problem, offset?: number): void;
}

/** Says what one kind of tag means. */
export type ElementReader = (tag: Tag, context: ElementContext) => Opening;
