import type { AnchorRule } from "@marquetry/core";
import { isExternal } from "@marquetry/source-kit";

const DROPPED = /[?,;:!"()[\]{}]/g;

/** Anchors once kept `:` and `?`, and links of that time still have them, percent-encoded. */
export function withCurrentAnchor(address: string): string {
  return isExternal(address) ? address : address.replace(/(?<=#.*)%(?:3[ABF]|2C)/gi, "");
}

/** Unlike GitHub's rule, this keeps signs: `What's new: A/B` is `what’s-new-a/b`. */
export function mintlifySlug(text: string): string {
  return text
    .toLowerCase()
    .replaceAll("'", "’")
    .replace(DROPPED, "")
    .replace(/[\s.*~-]+/g, "-")
    .replace(/^-|-$/g, "");
}

export const mintlifyAnchors: AnchorRule = {
  slug: (text) => mintlifySlug(text) || "section",
  repeated: (slug, repeat) => `${slug}-${repeat + 1}`,
};
