import type { Diagnostic } from "@marquetry/core";
import { groupedBy } from "@marquetry/source-kit";
import { stderr } from "../terminal/streams.ts";
import { groupRepeats, headline, notes, reportDiagnostics } from "./diagnostics.ts";
import type { ReadSource } from "./source-lines.ts";
import { count } from "./summary.ts";

/** Up to so many warnings and notes show with their source and hint. */
const MOST_IN_FULL = 5;
/** Up to so many get a line each. Of more, each kind of warning gets one. */
const MOST_LINES = 10;

/** Shows errors in full, and the rest in a few lines however much there is. Says whether it left anything out. */
export function reportBriefly(diagnostics: Diagnostic[], read: ReadSource): boolean {
  const minor = diagnostics.filter(({ severity }) => severity !== "error");
  const groups = groupRepeats(minor).map(({ first, repeats }) => [first, ...repeats]);
  if (groups.length <= MOST_IN_FULL) {
    reportDiagnostics(diagnostics, read);
    return false;
  }
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  reportDiagnostics(errors, read);
  const lines = groups.length <= MOST_LINES ? groups.flatMap(lineOf) : linesByKind(minor);
  stderr.write(`${lines.join("\n")}\n`);
  return true;
}

function linesByKind(minor: Diagnostic[]): string[] {
  const warnings = minor.filter(({ severity }) => severity === "warning");
  const kinds = [...groupedBy(warnings, kindOf).values()].sort((a, b) => b.length - a.length);
  const others = kinds.slice(MOST_LINES).flat().length;
  const notes = minor.length - warnings.length;
  const unshown = [others > 0 && count(others, "other warning"), notes > 0 && count(notes, "note")];
  const rest = unshown.filter(Boolean).join(" and ");
  return [...kinds.slice(0, MOST_LINES).flatMap(lineOf), ...(rest ? [`Not shown: ${rest}.`] : [])];
}

/** Each unknown component is a kind of its own, since each is filled by another file. */
const kindOf = ({ id, message }: Diagnostic): string => (id === "component-unknown" ? message : id);

function lineOf([first, ...others]: Diagnostic[]): string[] {
  const more = others.length > 0 ? ` and ${others.length.toLocaleString("en")} more like it` : "";
  if (!first) return [];
  // Its hint names the file that would fill the hole.
  const hint = first.id === "component-unknown" ? notes(first, []) : "";
  return [`${headline(first)}${more}\n${hint}`.trimEnd()];
}
