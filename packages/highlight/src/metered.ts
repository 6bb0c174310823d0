import type { Engine } from "./prism-types.ts";

class OutOfSteps extends Error {}

let stepsLeft = 0;
const counted = new WeakMap<object, object>();
const COUNTER = {
  pattern: {
    exec(): null {
      stepsLeft -= 1;
      if (stepsLeft < 0) throw new OutOfSteps();
      return null;
    },
  },
};

/**
 * Runs the engine for at most so many steps, and gives undefined past them. Where quotes of several kinds
 * overlap, Prism matches the same text again and again, each time from a grammar's first rule. So a first
 * rule that never matches can count those rounds.
 */
export function withinSteps<Result>(engine: Engine, steps: number, work: () => Result): Result | undefined {
  const { tokenize } = engine;
  stepsLeft = steps;
  engine.tokenize = (code, rules) => tokenize.call(engine, code, withCounter(rules));
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfSteps) return undefined;
    throw error;
  } finally {
    engine.tokenize = tokenize;
  }
}

function withCounter(rules: object): object {
  let copy = counted.get(rules);
  if (!copy) {
    copy = { "step-counter": COUNTER, ...rules };
    counted.set(rules, copy);
  }
  return copy;
}
