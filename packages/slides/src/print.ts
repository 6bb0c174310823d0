import type { Marquetry, RenderResult } from "@marquetry/core";
import { slideDocument } from "./deck/deck.ts";
import { Ink } from "./screen/ink.ts";
import type { Display } from "./screen/stage.ts";
import type { Show } from "./show.ts";

/** Every slide in full and without notes, for output that is not a screen. */
export function printDeck(
  mq: Marquetry,
  { deck, theme }: Show,
  options: Omit<Display, "graphics"> & { width: number },
): RenderResult {
  const slides = deck.slides.map((_, index) =>
    mq.render(slideDocument(deck, index), "terminal", { ...options, theme }),
  );
  const divider = new Ink(theme, options.colors).faint("═".repeat(options.width));
  const texts = slides.map(({ output }) => output.trimEnd()).filter(Boolean);
  return {
    output: texts.map((text) => `${text}\n`).join(`\n${divider}\n\n`),
    diagnostics: slides.flatMap(({ diagnostics }) => diagnostics),
  };
}
