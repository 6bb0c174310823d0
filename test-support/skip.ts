import { test } from "bun:test";

/** Stands in for a group of tests that cannot run here, so that the totals count it and the log says why. */
export function skipGroup(name: string, reason: string): void {
  console.warn(`Skipped "${name}": ${reason}`);
  test.skip(`${name} (${reason})`, () => {});
}
