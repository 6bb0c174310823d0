import type { AnchorRule } from "@marquetry/core";

/** Unlike GitHub's rule, this keeps most punctuation: `What's new: A/B` is `what’s-new:-a/b`. */
export function mintlifySlug(text: string): string {
  return text
    .toLowerCase()
    .replaceAll("'", "’")
    .replace(/[()]/g, "")
    .replace(/[\s.!*~-]+/g, "-")
    .replace(/^-|-$/g, "");
}

export const mintlifyAnchors: AnchorRule = {
  slug: (text) => mintlifySlug(text) || "section",
  repeated: (slug, repeat) => `${slug}-${repeat + 1}`,
};
