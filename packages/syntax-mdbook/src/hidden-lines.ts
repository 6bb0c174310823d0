/** Code without its hiding prefixes, and the numbers of the lines that had one. */
export interface HiddenLines {
  value: string;
  hidden: number[];
}

/** `# a` and `#` are hidden, and `##` is a `#` that shows. `#[test]` is neither. */
const RUST_PREFIX = /^(\s*)#(#| |$)/;

/** Without a prefix, Rust's rule holds. */
export function readHiddenLines(code: string, prefix: string | undefined): HiddenLines {
  const hidden: number[] = [];
  const lines = code.split("\n").map((line, index) => {
    if (prefix !== undefined) {
      if (!line.trimStart().startsWith(prefix)) return line;
      hidden.push(index + 1);
      return line.replace(prefix, "");
    }
    const [marker, margin, next] = RUST_PREFIX.exec(line) ?? [];
    if (marker === undefined) return line;
    if (next !== "#") hidden.push(index + 1);
    return margin + (next === "#" ? "#" : "") + line.slice(marker.length);
  });
  return { value: lines.join("\n"), hidden };
}

export function writeHiddenLines({ value, hidden }: HiddenLines, prefix: string | undefined): string {
  const numbers = new Set(hidden);
  const lines = value.split("\n").map((line, index) => {
    if (numbers.has(index + 1)) return (prefix ?? (line === "" ? "#" : "# ")) + line;
    return prefix === undefined ? line.replace(RUST_PREFIX, "$1##$2") : line;
  });
  return lines.join("\n");
}
