import { replaceControls } from "@marquetry/core/kit";

/** Authors' text must not drive the terminal of the operator who reviews it. */
export function printable(text: string): string {
  const lines = text.replaceAll("\r\n", "\n");
  return replaceControls(lines, (character) => ("\n\t".includes(character) ? character : "\ufffd"));
}

export function printTable(headings: string[], rows: string[][]): void {
  const lines = [headings, ...rows].map((row) => row.map((cell) => printable(cell).replace(/\s/g, " ")));
  const widths = headings.map((_, column) =>
    lines.reduce((widest, line) => Math.max(widest, Bun.stringWidth(line[column] ?? "")), 0),
  );
  const pad = (cell: string, column: number) =>
    cell + " ".repeat((widths[column] ?? 0) - Bun.stringWidth(cell));
  for (const line of lines) console.log(line.map(pad).join("  ").trimEnd());
}

export function dayOf(time: string): string {
  return time.slice(0, "2000-01-01".length);
}
