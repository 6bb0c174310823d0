import type { Syntax } from "@marquetry/core";

/** Each symbol's spelling, and the option of the extension that switches it off. Longer spellings come first. */
const SYMBOLS = [
  ["(tm)", "™", "trademark"],
  ["(c)", "©", "copyright"],
  ["(r)", "®", "registered"],
  ["+/-", "±", "plusminus"],
  ["=/=", "≠", "notequal"],
  ["<-->", "↔", "arrows"],
  ["-->", "→", "arrows"],
  ["<--", "←", "arrows"],
] as const;

/** `(tm)`, `+/-`, `-->` and their like. Fractions and ordinals read well as they are, and stay so. */
export const smartSymbols: Syntax = {
  name: "smart-symbols",
  auto: false,
  reader(options) {
    const wanted = SYMBOLS.filter(([, , option]) => options[option] !== false);
    return {
      inlines: [
        {
          triggers: "(+=<-",
          read(start, { source }) {
            const [spelling, value] = wanted.find(([text]) => source.startsWith(text, start)) ?? [];
            if (spelling === undefined || value === undefined) return undefined;
            const end = start + spelling.length;
            const isLongArrow =
              (spelling === "-->" && source[start - 1] === "-") ||
              (spelling === "<--" && source[end] === "-");
            return isLongArrow ? undefined : { end, node: { type: "text", value } };
          },
        },
      ],
    };
  },
};
