import { escapeHtml } from "@marquetry/core/kit";
import { type Words, wordsFor, wordsForScripts } from "@marquetry/words";
import type { PageView } from "../view/page.ts";

/** A view that brings no words has those of its language. */
export function wordsOf({ words, lang }: Pick<PageView, "words" | "lang">): Words {
  return words ?? wordsFor({ lang });
}

/** Hands the page's scripts their words. An English page needs no tag. */
export function renderScriptWords(view: Pick<PageView, "words" | "lang">): string[] {
  const words = JSON.stringify(wordsForScripts(wordsOf(view)));
  return words === "{}" ? [] : [`<meta name="mq-words" content="${escapeHtml(words)}">`];
}
