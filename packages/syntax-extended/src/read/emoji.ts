import type { Reader } from "@marquetry/core";
import emojiNames from "./emoji-names.cjs";

const SHORT_NAME = /:([a-z\d_+-]{1,60}):(?![A-Za-z\d])/y;

/** GitHub's short names: `:tada:` is read as the character. In `10:100:1` nothing is. */
export function emojiReader(): Reader {
  return {
    inlines: [
      {
        triggers: ":",
        read(start, { source }) {
          if (/[A-Za-z\d]/.test(source[start - 1] ?? "")) return undefined;
          SHORT_NAME.lastIndex = start;
          const name = SHORT_NAME.exec(source)?.[1];
          if (name === undefined || !Object.hasOwn(emojiNames(), name)) return undefined;
          return {
            end: start + name.length + 2,
            node: { type: "text", value: emojiNames()[name] as string },
          };
        },
      },
    ],
  };
}
