import { dedent } from "../source/expressions.ts";
import { addText, fencedLines, type Item, joined, type ListKind, type Section } from "./sections.ts";

const FIELD = /^:(\w+)(?:\s+([^:]*?))?\s*:(?:\s+(.*))?$/;
const FIELDS: [names: RegExp, kind: ListKind, holds: "text" | "type"][] = [
  [/^(?:param|parameter|arg|argument|key|keyword)$/, "parameters", "text"],
  [/^type$/, "parameters", "type"],
  [/^[ic]?var$/, "attributes", "text"],
  [/^vartype$/, "attributes", "type"],
  [/^returns?$/, "returns", "text"],
  [/^rtype$/, "returns", "type"],
  [/^yields?$/, "yields", "text"],
  [/^(?:raises?|except|exception)$/, "raises", "text"],
];

export function sphinxSections(docstring: string): Section[] {
  const lines = docstring.split("\n");
  const fenced = fencedLines(lines);
  const sections: Section[] = [];
  const lists = new Map<ListKind, Item[]>();
  for (let row = 0; row < lines.length; row++) {
    const [, field = "", argument = "", first = ""] = FIELD.exec(lines[row] ?? "") ?? [];
    const [, kind, holds] = FIELDS.find(([names]) => names.test(field)) ?? [];
    if (!kind || !holds || fenced[row]) {
      addText(sections, lines[row] ?? "");
      continue;
    }
    const start = row + 1;
    // A field ends at the next one, or at a paragraph that starts at the margin.
    const continues = (line: string) => !line.startsWith(":") && (lines[row] !== "" || !/^\S/.test(line));
    while (row + 1 < lines.length && continues(lines[row + 1] ?? "")) row++;
    const value = joined([first, ...dedent(lines.slice(start, row + 1))]);
    const items = lists.get(kind) ?? [];
    lists.set(kind, items);
    if (kind === "raises") {
      items.push({ type: argument, text: value });
      continue;
    }
    const [, type, name] = /^(?:(.*)\s)?(\S+)$/.exec(argument.replaceAll("\\", "")) ?? [];
    const item = items.find((one) => one.name === name) ?? { name, text: "" };
    if (!items.includes(item)) items.push(item);
    item.type ??= type;
    item[holds] = value;
  }
  return [...sections, ...[...lists].map(([kind, items]) => ({ kind, items }))];
}
