import { type Words, wordsFor } from "@marquetry/words";
import type { PageView } from "../view/page.ts";

/** A view that brings no words has those of its language. */
export function wordsOf({ words, lang }: Pick<PageView, "words" | "lang">): Words {
  return words ?? wordsFor({ lang });
}
