const TAG = /<\/?[A-Za-z](?:"[^"]*"|[^<>"])*>|\{\/\*.*?\*\/\}/g;
const HARD_BREAK = /(?:(?<!\\)(?:\\\\)*\\| {2})$/;

/**
 * In MDX a line of nothing but tags is a block, which ends the paragraph. An element that spans lines would be
 * cut in two by it, so such a line is joined to its neighbour, with the line end written out.
 */
export function joinTagLines(paragraph: string): string {
  const lines = paragraph.split("\n");
  if (lines.every(isBalanced)) return paragraph;
  const joined: string[] = [];
  for (const line of lines) {
    const above = joined.at(-1);
    if (above !== undefined && (isOnlyTags(line) || isOnlyTags(above)))
      joined[joined.length - 1] = withLineEndWrittenOut(above) + line.trimStart();
    else joined.push(line);
  }
  return joined.join("\n");
}

function withLineEndWrittenOut(line: string): string {
  return HARD_BREAK.test(line) ? `${line.replace(/\\$|(?<! ) +$/, "")}<br />&#10;` : `${line.trimEnd()}&#10;`;
}

function isOnlyTags(line: string): boolean {
  return line.trim() !== "" && line.replace(TAG, "").trim() === "";
}

function isBalanced(line: string): boolean {
  const tags = line.replace(/\\.|(`+).*?\1/g, "").match(TAG) ?? [];
  const paired = tags.filter((tag) => tag.startsWith("<") && !tag.endsWith("/>"));
  return paired.filter((tag) => tag.startsWith("</")).length * 2 === paired.length;
}
