import type { Reader } from "@marquetry/core";

export const MARKERS = { mark: "==", insert: "^^", sup: "^", sub: "~" } as const;

/** Which of `==mark==`, `^^insert^^`, `^sup^` and `~sub~` the dialect has. */
export type MarksOptions = Partial<Record<keyof typeof MARKERS, boolean>>;

export function marksReader(options: MarksOptions): Reader {
  const wanted = Object.entries(MARKERS).filter(([name]) => options[name as keyof MarksOptions]);
  return {
    delimiters: wanted.map(([name, marker]) => ({
      marker,
      create: () => ({ type: "inlineComponent", name, props: {}, children: [], data: { syntax: "marks" } }),
    })),
  };
}
