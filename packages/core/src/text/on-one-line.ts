/** Each line end becomes one space, together with the blank space around it. */
export function onOneLine(text: string): string {
  // One pattern for all of that would start again at each character of a long gap.
  return text.replace(/\s+/g, (gap) => (gap.includes("\n") ? " " : gap));
}
