import type { AnchorRule, Inline } from "@marquetry/core";
import { type HeadingView, headingWords } from "@marquetry/core/kit";

const SEPARATORS = /[\s~`!@#$%^&*()\-_+=[\]{}|\\;:"'“”‘’<>,.?/]+/g;

/** What a tag such as `<Badge text="new" />` says is not among the heading's words. */
const isLoneTag = (node: Inline): boolean => node.type === "inlineComponent" && !node.data?.markers?.close;

function ruleFor(view: HeadingView): AnchorRule {
  return {
    slug: (_text, heading) =>
      headingWords({ ...heading, children: heading.children.filter((child) => !isLoneTag(child)) }, view)
        .normalize("NFKD")
        .replace(/[\u0300-\u036f]|\p{Cc}/gu, "")
        .replace(SEPARATORS, "-")
        .replace(/^-|-$/g, "")
        .replace(/^\d/, "_$&")
        .toLowerCase() || "section",
    repeated: (slug, repeat) => `${slug}-${repeat}`,
  };
}

/** VitePress leaves out an emoji's short name, and does not decode entities. */
export const vitePressAnchors: AnchorRule = {
  ...ruleFor({ shorthands: { name: "nothing", entity: "written" } }),
  earlier: ruleFor({}),
};
