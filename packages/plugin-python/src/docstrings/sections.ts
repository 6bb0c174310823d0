import { dedent, indentOf } from "../source/expressions.ts";

export interface Item {
  name?: string;
  type?: string;
  default?: string;
  /** Markdown. */
  text: string;
}

/** Each kind of list, with its label and the other names that docstrings give it. */
const LISTS = {
  parameters: ["Parameters", "args", "arguments", "params"],
  keywords: [
    "Other Parameters",
    "keyword args",
    "keyword arguments",
    "other args",
    "other arguments",
    "other params",
  ],
  generics: ["Type Parameters", "type args", "type arguments", "type params"],
  returns: ["Returns"],
  yields: ["Yields"],
  receives: ["Receives"],
  raises: ["Raises", "exceptions"],
  warns: ["Warns"],
  attributes: ["Attributes"],
  types: ["Type Aliases"],
  classes: ["Classes"],
  functions: ["Functions", "methods"],
  modules: ["Modules"],
};

export type ListKind = keyof typeof LISTS;
export type ListSection = { kind: ListKind; title?: string; items: Item[] };
export type Section =
  | ListSection
  | { kind: "text" | "examples"; title?: string; text: string }
  | { kind: "admonition"; name: string; title: string; text: string };

export const labelOf = (kind: ListKind): string => LISTS[kind][0] ?? kind;
export const isResult = (kind: ListKind): boolean => ["returns", "yields", "receives"].includes(kind);
export const isFault = (kind: ListKind): boolean => kind === "raises" || kind === "warns";

export function listKindOf(title: string): ListKind | undefined {
  const kinds = Object.keys(LISTS) as ListKind[];
  return kinds.find((kind) => LISTS[kind].some((name) => name.toLowerCase() === title.toLowerCase()));
}

export const joined = (lines: string[]): string => lines.join("\n").replace(/^\n+/, "").trimEnd();

/** Each line at the margin, with the indented lines below it. */
export function entriesOf(lines: string[]): { head: string; rest: string[] }[] {
  const entries: { head: string; rest: string[] }[] = [];
  for (const line of lines) {
    if (line !== "" && (indentOf(line) === 0 || entries.length === 0))
      entries.push({ head: line.trim(), rest: [] });
    else entries.at(-1)?.rest.push(line);
  }
  return entries.map(({ head, rest }) => ({ head, rest: dedent(rest) }));
}

/** For each line, whether it belongs to a fenced block of code. */
export function fencedLines(lines: string[]): boolean[] {
  let fence: string | undefined;
  return lines.map((line) => {
    const mark = /^\s*(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    if (fence === undefined) fence = mark;
    else if (mark?.startsWith(fence)) fence = undefined;
    return fence !== undefined || mark !== undefined;
  });
}

export function addText(sections: Section[], line: string): void {
  const last = sections.at(-1);
  if (last?.kind === "text") last.text += `\n${line}`;
  else if (line !== "") sections.push({ kind: "text", text: line });
}
