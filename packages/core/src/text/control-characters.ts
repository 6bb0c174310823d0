// What a terminal would act on: control characters, and the marks that reorder a line's text.
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const CONTROL_PICTURES = 0x2400;

/** Replaces each character that a terminal would act on. */
export function replaceControls(text: string, replacement: (character: string) => string): string {
  return text.replace(CONTROLS, replacement);
}

/** A visible character to show in place of a control character. */
export function controlPicture(character: string): string {
  return character < " " ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : "\ufffd";
}
