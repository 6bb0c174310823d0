import { isAbsolute, relative } from "node:path";
import type { Diagnostic } from "@marquetry/core";

/** `1 page`, `1,200 pages`. */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

/** `1 error and 3 warnings`, or nothing when there are neither. */
export function tally(diagnostics: Diagnostic[]): string {
  return ["error", "warning"]
    .flatMap((severity) => {
      const amount = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
      return amount > 0 ? [count(amount, severity)] : [];
    })
    .join(" and ");
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}

export function shortPath(path: string): string {
  const fromHere = relative(".", path);
  return fromHere.startsWith("..") || isAbsolute(fromHere) ? path : fromHere || ".";
}

/** Ends a command's last sentence, with how many errors and warnings there were. */
export function withTally(sentence: string, diagnostics: Diagnostic[]): string {
  const problems = tally(diagnostics);
  return problems ? `${sentence}, with ${problems}.` : `${sentence}.`;
}
