import { type Diagnostic, MarquetryError } from "@marquetry/core";
import type { TerminalTheme } from "@marquetry/render-terminal";
import type { Deck } from "./deck/deck.ts";

/** A deck and its theme, as they were read at one moment. */
export interface Show {
  deck: Deck;
  theme: TerminalTheme;
  /** The files that it was read from. */
  files: string[];
}

const UNREADABLE_SETTINGS = ["frontmatter-invalid", "toml-invalid"];

/** What makes a saved deck unfit to replace the one on the screen: a fault that the old one did not have. */
export function newFault(saved: Deck, shown: Deck): Diagnostic | undefined {
  const known = new Set(shown.document.diagnostics.map(({ message }) => message));
  return saved.document.diagnostics.find(
    ({ id, severity, message }) =>
      (severity === "error" || UNREADABLE_SETTINGS.includes(id)) && !known.has(message),
  );
}

export function emptyDeck(name: string): MarquetryError {
  return new MarquetryError({
    id: "deck-empty",
    message: `${name} has no slides.`,
    hint: "Write some Markdown in it, with a line of --- between slides.",
  });
}
