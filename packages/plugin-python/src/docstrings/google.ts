import { dedent, indentOf } from "../source/expressions.ts";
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

const HEADER = /^(\w[\w -]*):(?:\s+(\S.*))?$/;
const NAMED = /^([*\\]*[\w.]+(?:,\s*[\w*]+)*)?\s*(?:\((.*?)\))?\s*:(?:\s+|$|(?=[A-Za-z]))(.*)$/;
const TYPED = /^([\w.]+(?:\[.*?\])?(?:\s*(?:\||or|,)\s*[\w.]+(?:\[.*?\])?)*):(?:\s+|$)(.*)$/;

type Settings = Record<string, unknown>;

function itemOf(kind: ListKind, head: string, rest: string[], settings: Settings): Item {
  const [, name, type, text] = NAMED.exec(head) ?? [];
  const [, onlyType, afterType] = TYPED.exec(head) ?? [];
  const isUnnamed = isFault(kind) || (isResult(kind) && settings.returns_named_value === false);
  if (onlyType !== undefined && (isUnnamed || (isResult(kind) && text === undefined)))
    return { type: onlyType, text: joined([afterType ?? "", ...rest]) };
  if (text === undefined) return { text: joined([head, ...rest]) };
  return {
    name: name?.replaceAll("\\", ""),
    type: type?.replace(/,\s*optional$/, ""),
    text: joined([text, ...rest]),
  };
}

function itemsOf(kind: ListKind, body: string[], settings: Settings): Item[] {
  const entries = entriesOf(body);
  // A sentence that runs on at the margin is one result, not several.
  const runsOn = entries.slice(1).some(({ head }) => !NAMED.test(head) && !TYPED.test(head));
  if (isResult(kind) && (settings.returns_multiple_items === false || runsOn))
    return [itemOf(kind, body[0] ?? "", body.slice(1), settings)];
  return entries.map(({ head, rest }) => itemOf(kind, head, rest, settings));
}

export function googleSections(docstring: string, settings: Settings): Section[] {
  const lines = docstring.split("\n");
  const fenced = fencedLines(lines);
  const sections: Section[] = [];
  for (let row = 0; row < lines.length; row++) {
    const line = lines[row] ?? "";
    const [, name, title] = HEADER.exec(line.trimEnd()) ?? [];
    const kind = listKindOf(name ?? "");
    const standsApart = !lines[row - 1] || sections.at(-1)?.kind !== "text" || (kind && !title);
    if (name === undefined || fenced[row] || !standsApart || indentOf(lines[row + 1] ?? "") === 0) {
      addText(sections, line);
      continue;
    }
    const start = row + 1;
    while (row + 1 < lines.length && !/^\S/.test(lines[row + 1] ?? "")) row++;
    const body = dedent(lines.slice(start, row + 1));
    if (kind) sections.push({ kind, title, items: itemsOf(kind, body, settings) });
    else if (/^examples$/i.test(name)) sections.push({ kind: "examples", title, text: joined(body) });
    else sections.push({ kind: "admonition", name, title: title ?? name, text: joined(body) });
  }
  return sections;
}
