import {
  addText,
  entriesOf,
  fencedLines,
  type Item,
  isFault,
  isResult,
  joined,
  type ListKind,
  listKindOf,
  type Section,
} from "./sections.ts";

function itemsOf(kind: ListKind, head: string, text: string): Item[] {
  const [, names = head, written] = /^(.*?)\s*:(?:\s+(.*))?$/.exec(head) ?? [];
  if (isFault(kind) || (isResult(kind) && names === head)) return [{ type: head, text }];
  const [, type = written, fallback] = /^(.*?),\s*default\s*[:= ]\s*(.+)$/.exec(written ?? "") ?? [];
  return names.split(/,\s*(?![^(]*\))/).map((name) => ({
    name: name.replaceAll("\\", "") || undefined,
    type: type?.replace(/,?\s*optional$/, "") || undefined,
    default: fallback,
    text,
  }));
}

function sectionOf(title: string, body: string[]): Section {
  const kind = listKindOf(title);
  if (kind)
    return { kind, items: entriesOf(body).flatMap(({ head, rest }) => itemsOf(kind, head, joined(rest))) };
  if (/^examples$/i.test(title)) return { kind: "examples", text: joined(body) };
  return { kind: "admonition", name: title, title, text: joined(body) };
}

export function numpySections(docstring: string): Section[] {
  const lines = docstring.split("\n");
  const fenced = fencedLines(lines);
  const starts = lines.flatMap((line, row) =>
    !fenced[row] && /^\w/.test(line) && /^-{3,}\s*$/.test(lines[row + 1] ?? "") ? row : [],
  );
  const sections: Section[] = [];
  for (const line of lines.slice(0, starts[0])) addText(sections, line);
  for (const [index, row] of starts.entries())
    sections.push(sectionOf(lines[row]?.trim() ?? "", lines.slice(row + 2, starts[index + 1])));
  return sections;
}
