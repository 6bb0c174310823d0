import type { Reader } from "@marquetry/core";

export const MARKERS = { mark: "==", insert: "^^", sup: "^", sub: "~" } as const;

/** Which of `==mark==`, `^^insert^^`, `^sup^` and `~sub~` the dialect has. */
export type MarksOptions = Partial<Record<keyof typeof MARKERS, boolean>> & {
  /** `==` and `^^` do not count inside a word, so that `a==b or c==d` is text. */
  smart?: boolean;
};

export function marksReader(options: MarksOptions): Reader {
  const wanted = Object.entries(MARKERS).filter(([name]) => options[name as keyof MarksOptions]);
  return {
    delimiters: wanted.map(([name, marker]) => ({
      marker,
      place: marker.length === 1 ? "in-one-word" : options.smart ? "around-words" : undefined,
      create: () => ({ type: "inlineComponent", name, props: {}, children: [], data: { syntax: "marks" } }),
    })),
  };
}
