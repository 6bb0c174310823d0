import { basename } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { kindOf } from "./classify.ts";
import { GAP_KINDS, type Gap, type GapItem, type GapKind, gapOf } from "./gap.ts";

/** How sources end a message that stands for several things: ``: `a`, `b` and 3 more.`` */
const LIST = /: (`[^`]+`(?:, `[^`]+`)*)(?: and (\d+) more)?\.$/;
const QUOTED = /`([^`]+)`|"([^"]+)"/;
const NAMED_KINDS: GapKind[] = ["components", "content", "unread", "links"];

export function gapsOfDiagnostics(diagnostics: Diagnostic[]): Gap[] {
  return GAP_KINDS.flatMap((kind) => {
    const found = diagnostics.filter((diagnostic) => kindOf(diagnostic) === kind);
    const items = found.flatMap((diagnostic) => itemsOf(diagnostic, kind));
    return gapOf(kind, items);
  });
}

/** How many pages only the other tool can build. A home page that is made in place of one is a page already. */
export function unbuiltPages(diagnostics: Diagnostic[]): number {
  return gapsOfDiagnostics(diagnostics.filter(({ id }) => id === "page-unsupported"))[0]?.count ?? 0;
}

function itemsOf(diagnostic: Diagnostic, kind: GapKind): GapItem[] {
  const { file, line, message, hint: remedy = "" } = diagnostic;
  const item = { count: 1, message, place: `${file}:${line}`, remedy };
  const [, list, more] = ((kind === "programs" || kind === "unread") && LIST.exec(message)) || [];
  if (list === undefined) return [{ name: nameOf(diagnostic, kind), ...item }];
  const listed = list.slice(1, -1).split("`, `");
  // A list of files stands at the first of them, and the others lie in the same site.
  const [first = ""] = listed;
  const placeOf = (name: string): string =>
    file.endsWith(first) ? `${file.slice(0, -first.length)}${name}:1` : item.place;
  const rest = more === undefined ? [] : [{ name: "others", ...item, count: Number(more) }];
  return [...listed.map((name) => ({ name, ...item, place: placeOf(name) })), ...rest];
}

function nameOf({ id, file, message }: Diagnostic, kind: GapKind): string {
  if (id === "home-page-made") return "the home page";
  if (id === "css-left-out") return basename(file);
  const [, code, words] = (NAMED_KINDS.includes(kind) && QUOTED.exec(message)) || [];
  return code ?? words ?? id;
}
