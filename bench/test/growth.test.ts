import { expect, test } from "bun:test";
import { allowSlowTests } from "../../test-support/index.ts";
import { type Growth, growthFrom, isSteep } from "../floods/growth.ts";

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
  const growth = await growthFrom(SIZE, { work, make, clock: () => steps }, 3);
  return { ...growth, largeRuns };
}

function make(size: number): string {
  return "a".repeat(size);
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
  expect(growth.firstTime).toBe(19);
  expect(growth.time).toBeGreaterThan(40);
  expect(isSteep(growth)).toBe(true);
});

test("a power just over the limit fails at both sizes", async () => {
  expect(isSteep(await growthInSteps((length) => length ** 1.18))).toBe(true);
});

test("linear work that slows down once, as past a cache, passes with larger pages", async () => {
  const growth = await growthInSteps((length) => (length > 2 * SIZE ? 1.6 * length : length));
  expect(growth).toMatchObject({ firstTime: 16, time: 10 });
});

test("a step too high for a cache fails without larger pages", async () => {
  const growth = await growthInSteps((length) => (length > 2 * SIZE ? 3 * length : length));
  expect(growth).toMatchObject({ time: 30, largeRuns: 7 });
});

test("a result that holds the square of its page fails", async () => {
  const work = ({ length }: string): unknown => Array.from({ length }, () => Array(length / 10).fill(0));
  const growth = await growthFrom(SIZE, { work, make, clock: () => 0 }, 1);
  expect(growth.memory).toBeGreaterThan(50);
  expect(isSteep(growth)).toBe(true);
});
