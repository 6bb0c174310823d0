import type { Alignment, Block, Table, TableRow } from "@marquetry/core";
import type { Conversion } from "../conversion.ts";
import { writeInlines } from "../inline/write-inlines.ts";

const DELIMITERS = { left: ":--", center: ":-:", right: "--:", none: "---" };
/** What only Python-Markdown takes under a header: a gap or a colon inside a cell, a cell with no dash, or a bullet. */
const LOOSE_RULE = /[-:][ \t]+[-:]|-:+-|::|\|[ \t:]*\||^-[ \t]/;

export function writeTable(table: Table, conversion: Conversion): string | Block[] {
  if (!conversion.target.dialect.markdown.tables) {
    conversion.lose(table, "tables", "this one is written in HTML");
    return asHtml(table);
  }
  const [header = "", ...rows] = table.children.map((row) => writeRow(row, conversion));
  const width = table.children[0]?.children.length ?? 0;
  const align = Array.from({ length: width }, (_, column): Alignment => table.align[column] ?? null);
  const rule = conversion.source.cut(table)?.split("\n")[1]?.trim();
  const written = rule && !LOOSE_RULE.test(rule) ? rule : undefined;
  return [
    header,
    written ?? `| ${align.map((side) => DELIMITERS[side ?? "none"]).join(" | ")} |`,
    ...rows,
  ].join("\n");
}

/** Only the cells that change are replaced, so the author's pipes and padding stay. */
function writeRow(row: TableRow, conversion: Conversion): string {
  const cells = row.children.map((cell) =>
    escapePipes(writeInlines(cell.children, "cell", conversion), conversion),
  );
  const line = conversion.source.cut(row);
  const rowStart = row.position?.start.offset ?? 0;
  if (!line?.startsWith("|") || row.children.some((cell) => !cell.position))
    return `| ${cells.join(" | ")} |`;
  return row.children.reduceRight((text, { position }, index) => {
    const start = (position?.start.offset ?? 0) - rowStart;
    return text.slice(0, start) + cells[index] + text.slice((position?.end.offset ?? 0) - rowStart);
  }, line);
}

/** Where a code span protects its pipes, a backslash in it would show. */
function escapePipes(cell: string, { target }: Conversion): string {
  if (!target.dialect.markdown.pipesInCode) return cell.replaceAll("|", "\\|");
  return cell.replace(/\\[\\`]|(`+)(?!`).*?(?<!`)\1(?!`)|\|/g, (found) => (found === "|" ? "\\|" : found));
}

/** Blank lines around each cell's content keep it Markdown. */
function asHtml(table: Table): Block[] {
  const blocks: Block[] = [];
  let tags = "<table>";
  for (const [index, row] of table.children.entries()) {
    const tag = index === 0 ? "th" : "td";
    tags += "<tr>";
    for (const cell of row.children) {
      blocks.push({ type: "html", value: `${tags}<${tag}>` }, { type: "paragraph", children: cell.children });
      tags = `</${tag}>`;
    }
    tags += "</tr>";
  }
  return [...blocks, { type: "html", value: `${tags}</table>` }];
}
