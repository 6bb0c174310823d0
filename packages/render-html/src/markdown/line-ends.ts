import { type Node, type Text, textOf } from "@marquetry/core";

/** Chinese and Japanese letters and punctuation. Korean puts spaces between its words. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Bopomofo}\u3001-\u303f\u30fb\u30fc\uff01-\uff9f]`;
const MAY_BE_UNSPACED = /[\u2e80-\uffff]/;
const BETWEEN = new RegExp(`(?<=${UNSPACED})\\n(?=${UNSPACED})`, "gu");

/** A text without its line ends inside Chinese or Japanese, which browsers would show as spaces. */
export function withLinesJoined(siblings: readonly Node[], index: number): string {
  const { value } = siblings[index] as Text;
  if (!value.includes("\n") || (value !== "\n" && !MAY_BE_UNSPACED.test(value))) return value;
  const before = value.startsWith("\n") ? proseOf(siblings[index - 1]).slice(-2) : "";
  const after = value.endsWith("\n") ? proseOf(siblings[index + 1]).slice(0, 2) : "";
  const joined = (before + value + after).replace(BETWEEN, "");
  return joined.slice(before.length, joined.length - after.length);
}

function proseOf(node: Node | undefined): string {
  return node && node.type !== "image" ? textOf(node).replaceAll("\n", " ") : "";
}
