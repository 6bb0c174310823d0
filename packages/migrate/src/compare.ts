import type { PageRendering } from "@marquetry/engine";
import { outputFileOf } from "@marquetry/source-kit";
import { Parser } from "htmlparser2";

/** What a reader gets from a page, and what other pages rely on. */
export interface Shown {
  words: string[];
  anchors: string[];
  links: string[];
}

export interface Difference {
  kind: keyof Shown;
  before: string;
  after: string;
}

const QUOTED = 8;

export function shownBy({ content = "", anchors, links }: PageRendering): Shown {
  let text = "";
  // A stylesheet is no words, and a component's moves into its page.
  new Parser({ ontext: (piece) => (text += piece) }).end(content.replace(/<style\b[\s\S]*?<\/style>/gi, ""));
  const targets = links.flatMap(({ target, anchor }) =>
    target ? `/${outputFileOf(target.url)}#${anchor}` : [],
  );
  return {
    words: text.split(/\s+/).filter(Boolean),
    anchors: numberRepeats(anchors.toSorted()),
    links: [...new Set(targets)].sort(),
  };
}

export function differencesBetween(before: Shown, after: Shown): Difference[] {
  const differences: Difference[] = [];
  const longer = before.words.length > after.words.length ? before.words : after.words;
  const at = longer.findIndex((_, index) => before.words[index] !== after.words[index]);
  const quote = ({ words }: Shown): string => words.slice(Math.max(0, at - 2), at + QUOTED).join(" ");
  if (at >= 0) differences.push({ kind: "words", before: quote(before), after: quote(after) });

  for (const kind of ["anchors", "links"] as const) {
    const only = (one: Shown, other: Shown): string => {
      const known = new Set(other[kind]);
      return one[kind]
        .filter((item) => !known.has(item))
        .slice(0, QUOTED)
        .join(", ");
    };
    // A link that led nowhere may now lead somewhere.
    const isChanged = only(before, after) || (kind === "anchors" && only(after, before));
    if (isChanged) differences.push({ kind, before: only(before, after), after: only(after, before) });
  }
  return differences;
}

/** An id that is on the page twice must not pass for one that is there once. */
function numberRepeats(sorted: string[]): string[] {
  let repeat = 0;
  return sorted.map((id, index) => {
    repeat = id === sorted[index - 1] ? repeat + 1 : 0;
    return repeat === 0 ? id : `${id} (${repeat + 1})`;
  });
}
