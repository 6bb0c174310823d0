import { emitKeypressEvents, type Interface, type Key } from "node:readline";
import type { Readable } from "node:stream";
import type { Keyboard } from "./keyboard.ts";

/** How long a lone Esc may be the start of another key's sequence. */
const ESCAPE_MILLISECONDS = 50;
const TYPED = /^\P{Cc}$/u;

/** Reports each key as the character that it types, or by a name such as `left` or `ctrl+c`. */
export function listenForKeys(keyboard: Keyboard, onKey: (key: string) => void): void {
  const stream = keyboard as unknown as Readable;
  emitKeypressEvents(stream, { escapeCodeTimeout: ESCAPE_MILLISECONDS } as unknown as Interface);
  stream.on("keypress", (typed: string | undefined, key: Key) => {
    if (typed !== undefined && TYPED.test(typed)) return onKey(typed);
    // Esc with a letter hard on its heels arrives as Alt and that letter, which is bound to nothing.
    if (key.name && (!key.meta || key.name === "escape")) onKey(nameOf(key));
  });
}

function nameOf({ name, ctrl, shift }: Key): string {
  return `${ctrl ? "ctrl+" : ""}${shift ? "shift+" : ""}${name === "return" ? "enter" : name}`;
}
