import { type AnchorRule, type Inline, textOf } from "@marquetry/core";

const SEPARATORS = /[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'“”‘’<>,.?/]+/g;

/** What a tag such as `<Badge text="new" />` says is not among the heading's words. */
const isLoneTag = (node: Inline): boolean => node.type === "inlineComponent" && !node.data?.markers?.close;

export const vitePressAnchors: AnchorRule = {
  slug: (_text, { children }) =>
    children
      .map((child) => (isLoneTag(child) ? "" : textOf(child)))
      .join("")
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]|\p{Cc}/gu, "")
      .replace(SEPARATORS, "-")
      .replace(/^-|-$/g, "")
      .replace(/^\d/, "_$&")
      .toLowerCase() || "section",
  repeated: (slug, repeat) => `${slug}-${repeat}`,
};
