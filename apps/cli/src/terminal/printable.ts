// What a terminal would act on: control characters, and the marks that reorder a line's text.
const ACTIVE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const BEYOND_PLAIN_ASCII = /[^ -~]/;
const CONTROL_PICTURES = 0x2400;

/** One line of someone's text, with a visible stand-in for each control character. */
export function printable(text: string): string {
  if (!BEYOND_PLAIN_ASCII.test(text)) return text;
  return text.replace(ACTIVE, (character) => (character === "\t" ? " " : standIn(character)));
}

/** Like `printable`, but keeps line breaks and tabs. */
export function printableLines(text: string): string {
  return text.replace(ACTIVE, (character) => ("\n\t".includes(character) ? character : standIn(character)));
}

/** JSON with the same meaning, in which the control characters that JSON allows are escaped too. */
export function printableJson(json: string): string {
  return json.replace(ACTIVE, (character) =>
    character < " " ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function standIn(character: string): string {
  return character < " " ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : "\ufffd";
}
