/** Cuts a line that would take more terminal cells than `width`. */
export function clippedTo(text: string, width: number): string {
  if (Bun.stringWidth(text) <= width) return text;
  let kept = "";
  for (const character of text) {
    if (Bun.stringWidth(kept + character) >= width) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks a text between its words. A word that is longer than a line stays whole. */
export function wrappedTo(text: string, width: number): string[] {
  return text === "" ? [] : Bun.wrapAnsi(text, width).split("\n");
}
