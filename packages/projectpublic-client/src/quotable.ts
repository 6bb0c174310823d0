const LONGEST_QUOTE = 500;
const CONTROLS_AND_SPACE = /[\p{Cc}\p{Bidi_Control}\s]+/gu;

/** Text from outside, fit for a message: one bounded line, with no key and nothing that steers a terminal. */
export function quotable(text: string, key: string): string {
  const secret = key.slice("pp_".length);
  const line = text
    .replace(new RegExp(`(pp_)?${secret}`, "gi"), "[key]")
    .replace(CONTROLS_AND_SPACE, " ")
    .trim();
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line;
}
