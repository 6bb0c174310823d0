import { expect, test } from "bun:test";
import { allowSlowTests } from "../../test-support/index.ts";
import { FACTOR, type Growth, growthOf, isSteep } from "../floods/growth.ts";

allowSlowTests();

const SIZE = 1000;

/** The clock counts steps, so that no test depends on the machine's speed. */
async function growthInSteps(stepsFor: (length: number) => number): Promise<Growth & { largeRuns: number }> {
  let steps = 0;
  let largeRuns = 0;
  const work = ({ length }: string): void => {
    steps += stepsFor(length);
    if (length > SIZE) largeRuns += 1;
  };
  const growth = await growthOf({ work, ...pages(), clock: () => steps }, 3);
  return { ...growth, largeRuns };
}

function pages(): { small: string; large: string } {
  return { small: "a".repeat(SIZE), large: "a".repeat(SIZE * FACTOR) };
}

test("linear work passes in one run", async () => {
  const growth = await growthInSteps((length) => length);
  expect(growth).toMatchObject({ time: 10, largeRuns: 1 });
  expect(isSteep(growth)).toBe(false);
});

test("growth near the limit takes every run", async () => {
  expect(await growthInSteps((length) => length ** 1.15)).toMatchObject({ largeRuns: 3 });
});

test("a square fails, even as a tenth of the smaller page's work", async () => {
  const growth = await growthInSteps((length) => 9 * length + length ** 2 / SIZE);
  expect(growth).toMatchObject({ time: 19, largeRuns: 7 });
  expect(isSteep(growth)).toBe(true);
});

test("a result that holds the square of its page fails", async () => {
  const work = ({ length }: string): unknown => Array.from({ length }, () => Array(length / 10).fill(0));
  const growth = await growthOf({ work, ...pages(), clock: () => 0 }, 1);
  expect(growth.memory).toBeGreaterThan(50);
  expect(isSteep(growth)).toBe(true);
});
