/** Runs of letters and digits: what a reader would miss if it were gone. */
export function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function keepsWords(read: string, original: string): boolean {
  return wordsOf(original).every((word) => read.includes(word));
}
