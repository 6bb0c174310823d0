import { engine } from "./engine.ts";

/** Turns `&amp;` and its like into the characters that they stand for. */
export function decodeEntities(text: string): string {
  return text.replace(/&#?\w{1,32};/g, (entity) => engine.utils.unescapeAll(entity));
}
