/** Indents or quotes a text. An empty line gets the prefix without its trailing spaces. */
export function prefixLines(text: string, prefix: string, firstPrefix = prefix): string {
  const lines = text.split("\n").map((line, index) => {
    const own = index === 0 ? firstPrefix : prefix;
    return line === "" ? own.trimEnd() : own + line;
  });
  return lines.join("\n");
}
