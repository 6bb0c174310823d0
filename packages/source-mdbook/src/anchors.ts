import type { AnchorRule } from "@marquetry/core";
import { headingWords } from "@marquetry/core/kit";

const ofPlainText: AnchorRule = {
  slug: (text) =>
    text
      .trim()
      .toLowerCase()
      .replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, "")
      .replace(/\s/g, "-") || "section",
  repeated: (slug, repeat) => `${slug}-${repeat}`,
};

/** mdBook names a heading once it is HTML: with smart dashes and footnote numbers, and without pictures. */
export function mdbookAnchors({ smartPunctuation = true }: Record<string, unknown> = {}): AnchorRule {
  const prose = smartPunctuation ? (text: string) => text.replace(/(?<!\\)-{2,}/g, "–") : undefined;
  return {
    slug(_text, heading, footnote) {
      const shorthands = { escape: "written", name: "written" } as const;
      return ofPlainText.slug(
        headingWords(heading, { pictures: false, shorthands, prose, footnote }),
        heading,
      );
    },
    repeated: ofPlainText.repeated,
    earlier: ofPlainText,
  };
}
