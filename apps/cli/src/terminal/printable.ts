import { controlPicture, replaceControls } from "@marquetry/core/kit";

const BEYOND_PLAIN_ASCII = /[^ -~]/;

/** One line of someone's text, with a visible stand-in for each control character. */
export function printable(text: string): string {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text;
  return replaceControls(text, (character) => (character === "\t" ? " " : controlPicture(character)));
}

/** Like `printable`, but keeps line breaks and tabs. */
export function printableLines(text: string): string {
  return replaceControls(text, (character) =>
    "\n\t".includes(character) ? character : controlPicture(character),
  );
}

/** JSON with the same meaning, in which the control characters that JSON allows are escaped too. */
export function printableJson(json: string): string {
  return replaceControls(json, (character) =>
    character < " " ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
