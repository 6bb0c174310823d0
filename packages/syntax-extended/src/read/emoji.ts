import type { Reader } from "@marquetry/core";
import { readAttributes } from "@marquetry/core/kit";
import emojiNames from "./emoji-names.cts";
import { twemojiNamed } from "./twemoji-names.ts";

export interface EmojiOptions {
  /** As in MkDocs: Twemoji's names too, and an attribute list may follow. */
  twemoji?: boolean;
}

const SHORT_NAME = /:([a-z\d_+-]{1,60}):(?![A-Za-z\d])/y;

const ATTRIBUTES_DROPPED = {
  id: "attribute-dropped",
  severity: "info",
  message: "An emoji is a character here, so its attributes have no effect.",
  hint: "Remove them, or put the emoji in a <span> that has them.",
} as const;

/** GitHub's short names: `:tada:` is read as the character. In `10:100:1` nothing is. */
export function emojiReader({ twemoji }: EmojiOptions): Reader {
  const emojiNamed = twemoji ? twemojiNamed : githubNamed;
  return {
    inlines: [
      {
        triggers: ":",
        read(start, context) {
          const { source } = context;
          if (/[A-Za-z\d]/.test(source[start - 1] ?? "")) return undefined;
          SHORT_NAME.lastIndex = start;
          const name = SHORT_NAME.exec(source)?.[1];
          const value = name && emojiNamed(name);
          if (!name || !value) return undefined;
          const end = start + name.length + 2;
          const list = twemoji ? readAttributes(source, end) : undefined;
          if (list) context.report(ATTRIBUTES_DROPPED, end);
          return { end: list?.end ?? end, node: { type: "text", value } };
        },
      },
    ],
  };
}

let nameToEmoji: Record<string, string> | undefined;

function githubNamed(name: string): string | undefined {
  nameToEmoji ??= emojiNames().nameToEmoji;
  return Object.hasOwn(nameToEmoji, name) ? nameToEmoji[name] : undefined;
}
