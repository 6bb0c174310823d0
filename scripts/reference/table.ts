/** A Markdown table. Cells are Markdown on one line. */
export function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

export function codeList(names: string[]): string {
  return names.map((name) => `\`${name}\``).join(", ");
}
