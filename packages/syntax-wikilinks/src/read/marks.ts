import type { InlineComponent, InlineRule } from "@marquetry/core";

/** Stand-ins that last until the page's tree is finished. */
export const BLOCK_ID = "^id";
export const INLINE_FOOTNOTE = "^[]";

/** A tag has something other than digits in it, so `#12` is none. */
export const TAG = /^#(?=\p{N}*[\p{L}_])[\p{L}\p{M}\p{N}_/-]+/u;

const standIn = (name: string, id?: string): InlineComponent => ({
  type: "inlineComponent",
  name,
  props: { id },
  children: [],
});

const startsWord = (source: string, start: number): boolean => /^\s?$/.test(source[start - 1] ?? "");

export const caretMark: InlineRule = {
  triggers: "^",
  read(start, context) {
    const { source } = context;
    if (source[start + 1] === "[") {
      const closer = context.labelEnd(start + 1);
      if (closer <= start + 2 || source[closer + 1] === "(") return undefined;
      return { end: closer + 1, node: standIn(INLINE_FOOTNOTE), content: { start: start + 2, end: closer } };
    }
    const id = source.length - start > 200 ? undefined : /^\^([A-Za-z\d-]+)$/.exec(source.slice(start))?.[1];
    return id && startsWord(source, start) ? { end: source.length, node: standIn(BLOCK_ID, id) } : undefined;
  },
};

export const tag: InlineRule = {
  triggers: "#",
  read(start, context) {
    const { source, end } = context;
    const value = TAG.exec(source.slice(start, Math.min(end, start + 200)))?.[0];
    if (!value || !startsWord(source, start)) return undefined;
    const node = context.inlineComponent({ name: "badge" });
    node.children = [{ type: "text", value }];
    return { end: start + value.length, node };
  },
};
