/** How far ahead a line is sought in the source: past a rewritten marker, but not across the page. */
const REACH = 20;

/** Gives text that was written with `\n` the source's byte-order mark and line ends, even where they are mixed. */
export function restoreLineEnds(output: string, source: string): string {
  const mark = source.startsWith("\uFEFF") ? "\uFEFF" : "";
  if (!source.includes("\r")) return mark + output;

  const lines = [...source.matchAll(/([^\r\n]*)(\r\n?|\n)/gy)].map(([, text = "", end = ""]) => ({
    core: coreOf(text),
    end,
  }));
  let next = 0;
  const restored = output.replace(/([^\n]*)\n/gy, (_, text: string) => {
    const core = coreOf(text);
    const found = lines.slice(next, next + (core === "" ? 1 : REACH)).findIndex((line) => line.core === core);
    const end = lines[Math.min(next + Math.max(0, found), lines.length - 1)]?.end;
    next += found + 1;
    return text + end;
  });
  return mark + restored;
}

/** A line without the prefix that converting may have changed. */
function coreOf(line: string): string {
  return line.replace(/^[\s>]+/, "");
}
