import { findIcon } from "./find-icon.ts";

const OF_ANOTHER_SET =
  /^(?:material|octicons|fontawesome|simple)[-/](?:(?:solid|regular|brands)[-/])?(.{1,70})$/;
const BRAND = /^(?:simple|fontawesome.brands)\b/;
const STYLE_WORD = /^(?:outline|variant|fill|alt|multiple|\d\d)$/;
/** These say little alone: `format-align-left` is no `left`, and `timer-off` no `off`. */
const WEAK_WORD = /^(?:.|box|circle|square|left|right|up|down|off|on|format|line|text|page)$/;

/**
 * For a name from one of the large sets, of which Lucide has only a part: the icon for the most of its words,
 * earlier ones first, as `account` for `account-question`.
 */
export function similarIcon(name: string): string | undefined {
  const bare = OF_ANOTHER_SET.exec(name)?.[1];
  // A part of a brand's name says nothing about the brand.
  if (bare === undefined || BRAND.test(name)) return undefined;
  const words = bare.split("-").filter((word) => !STYLE_WORD.test(word));
  for (let length = words.length; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const part = words.slice(start, start + length);
      if (part.every((word) => WEAK_WORD.test(word)) && length === 1) continue;
      const shapes = findIcon(part.join("-")) ?? findIcon(part.toReversed().join("-"));
      if (shapes) return shapes;
    }
  }
  return undefined;
}

/** Such an icon is often all that a link or a table cell holds, so one that we lack still takes its place. */
export function standInIcon(name: string): string | undefined {
  return OF_ANOTHER_SET.test(name) ? findIcon(BRAND.test(name) ? "hexagon" : "circle-small") : undefined;
}
