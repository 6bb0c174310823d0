import type { Problem } from "@marquetry/core";
import { CALLOUT_NAMES, nearest } from "@marquetry/core/kit";

// The comments give Marque's own code for the same warning.

/** MQ201 */
export const rowEmpty: Problem = {
  id: "marque-row-empty",
  message: "This @row holds no block directive, so it has no columns.",
  hint: "Put each cell in its own @card, @column or @container.",
};

/** MQ301 */
export function calloutVariantUnknown(variant: string): Problem {
  const guess = nearest(variant, CALLOUT_NAMES.keys());
  return {
    id: "marque-callout-variant",
    message: `A callout has no variant .${variant}, so this one is drawn as .info.`,
    hint: guess ? `Did you mean .${guess}?` : "Use .info, .warn, .danger or .ok.",
  };
}

/** MQ341 */
export const linkCardTargetMissing: Problem = {
  id: "marque-link-card-target",
  message: "This @link-card leads nowhere.",
  hint: "Name its target, as in `@link-card /guide.mq`.",
};

/** MQ351 */
export const filetreeEmpty: Problem = {
  id: "marque-filetree-empty",
  message: "This @filetree lists no files.",
  hint: "Write one file a line, with a leading dash for each level.",
};

/** MQ361 */
export const demoEmpty: Problem = {
  id: "marque-demo-empty",
  message: "This @demo has nothing to show.",
  hint: "Put the example between `@demo` and `@end demo`.",
};

/** MQ401 */
export const tabLabelMissing: Problem = {
  id: "marque-tab-label",
  message: "This @tab has no label.",
  hint: 'Name it, as in `@tab Linux` or `@tab "Windows 11"`.',
};

/** MQ411 */
export const badgeLabelMissing: Problem = {
  id: "marque-badge-label",
  message: "This @badge has no label, so it stays text.",
  hint: 'Give it one, as in `@badge .ok "Stable"`.',
};

/** MQ412 */
export function badgeVariantUnknown(variant: string, known: readonly string[]): Problem {
  const guess = nearest(variant, known);
  return {
    id: "marque-badge-variant",
    message: `A badge has no variant .${variant}. It is kept as a class.`,
    hint: guess ? `Did you mean .${guess}?` : `Use one of ${known.join(", ")}.`,
  };
}

/** MQ421 */
export const keysMissing: Problem = {
  id: "marque-kbd-keys",
  message: "This @kbd names no keys, so it stays text.",
  hint: "Name them, as in `@kbd Ctrl+K`.",
};

export function malformed(tag: string): Problem {
  return {
    id: "marque-directive-malformed",
    message: `This line starts like an @${tag} directive but is not one, so it stays text.`,
    hint:
      tag === "end"
        ? "Write `@end` and the tag, with no modifiers."
        : `Write \`@${tag} .modifier "The name"\`: modifiers first, a space before each, and quotes ` +
          "around a name that has spaces or starts with a dot.",
  };
}

export const endWithoutTag: Problem = {
  id: "marque-end-bare",
  message: "`@end` without a tag closes nothing.",
  hint: "Name the block that ends here, as in `@end card`.",
};

export const tocUnclosed: Problem = {
  id: "container-unclosed",
  message: "`@toc` is never closed. Marque would put the rest of the page inside it.",
  hint: "Add `@end toc` on the next line, or remove it.",
};

/** Marque drops such a name in silence. A bare word is the author's label, but quotes are how titles are written. */
export function nameUnshown(tag: string, name: string): Problem {
  return {
    id: "marque-name-unshown",
    message: `@${tag} has no title, so ${JSON.stringify(name.slice(0, 80))} is not shown.`,
    hint: "Move it into the text. A label only for yourself is one word, without quotes.",
  };
}
