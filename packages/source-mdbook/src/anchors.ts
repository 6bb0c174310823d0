import { type AnchorRule, type Root, walk } from "@marquetry/core";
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
    terms: true,
    nameOthers: nameFootnotes,
    earlier: ofPlainText,
  };
}

/** A footnote is `footnote-label`, and its second use is `fr-label-2`. */
function nameFootnotes(tree: Root, taken: Set<string>): void {
  const uses = new Map<string, number>();
  walk(tree, (node) => {
    if (node.type !== "footnoteDefinition" && node.type !== "footnoteReference") return;
    const label = node.data?.label ?? node.identifier;
    const isUse = node.type === "footnoteReference";
    if (isUse) uses.set(label, (uses.get(label) ?? 0) + 1);
    const id = isUse ? `fr-${label}-${uses.get(label)}` : `footnote-${label}`;
    if (taken.has(id) || node.props?.id !== undefined) return;
    taken.add(id);
    node.props = { ...node.props, id };
  });
}
