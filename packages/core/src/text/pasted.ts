const OPENING_FENCE = /^\s*(?:```|~~~)/;
/** In a line's indentation, or beside the sign that ends its key. */
const STRAY_SPACE = /^[ \t]*(?:- ?)?(?:"?[\w.-]+"? ?(?:[:=] ?)?)?\u00A0/;

/** For settings that do not parse: names what came along unseen from a web page or a chat, if anything did. */
export function hintForPasted(text: string, firstLine = 1): string | undefined {
  if (OPENING_FENCE.test(text)) return "Remove the lines of the code fence around the settings.";
  const row = text.split(/\r\n?|\n/).findIndex((line) => STRAY_SPACE.test(line));
  if (row < 0) return undefined;
  return `Line ${row + firstLine} has a no-break space (U+00A0). Type an ordinary space in its place.`;
}
