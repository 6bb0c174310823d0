import { stripVTControlCharacters } from "node:util";

export interface Totals {
  passed: number;
  failed: number;
  skipped: number;
}

// A closing line of `bun test`, such as ` 12 pass`, perhaps behind Turborepo's `package:task:` prefix.
const COUNT = /^(?:\S+:)? +(\d+) (pass|fail|skip|todo)$/gm;

/** Adds up the counts of every `bun test` run in a log. */
export function totalsOf(log: string): Totals {
  const totals: Totals = { passed: 0, failed: 0, skipped: 0 };
  for (const [, amount, outcome] of stripVTControlCharacters(log).matchAll(COUNT)) {
    if (outcome === "pass") totals.passed += Number(amount);
    else if (outcome === "fail") totals.failed += Number(amount);
    else totals.skipped += Number(amount);
  }
  return totals;
}

export function closingLine({ passed, failed }: Totals): string {
  return `${passed} passed, ${failed} failed`;
}
