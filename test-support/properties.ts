import { setDefaultTimeout } from "bun:test";
import { TIME_LIMIT_MS } from "./time-limit.ts";

const SCALE = wholeNumber("MARQUETRY_PROPERTY_SCALE") ?? 1;
const SEED = wholeNumber("MARQUETRY_PROPERTY_SEED");

/** The settings for `fc.assert`: quick and always the same, unless `bun run properties` asks for more. */
export function propertyRuns(numRuns: number, seed: number): { numRuns: number; seed: number } {
  return { numRuns: numRuns * SCALE, seed: SEED ?? seed };
}

/** Lets a test's time limit grow with the number of runs. Call it at the top of a file of property tests. */
export function allowLongRuns(): void {
  setDefaultTimeout(Math.min(TIME_LIMIT_MS * SCALE, 2 ** 31 - 1));
}

function wholeNumber(name: string): number | undefined {
  const value = process.env[name];
  if (!value) return undefined;
  if (!/^[1-9]\d*$/.test(value)) throw new Error(`${name} must be a whole number above 0, not "${value}".`);
  return Number(value);
}
