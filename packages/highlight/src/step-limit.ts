import type { Rules } from "./prism-types.ts";

export class OutOfSteps extends Error {}

/**
 * Stops Prism, whose loop has no limit: where quotes of several kinds overlap, the same text comes round again
 * and again. Each round tries a grammar's first pattern on every plain piece, so a pattern put there can count.
 */
export class StepLimit {
  /** How much matching the code may still cause. */
  steps = 0;
  readonly #limited = new WeakMap<Rules, Rules>();
  readonly #counter: RegExp = Object.assign(/(?!)/, {
    exec: (): null => {
      if (--this.steps < 0) throw new OutOfSteps();
      return null;
    },
  });

  around(grammar: Rules): Rules {
    const limited = this.#limited.get(grammar) ?? { "step-limit": this.#counter, ...flattened(grammar, []) };
    this.#limited.set(grammar, limited);
    return limited;
  }
}

/** Prism takes in one level of `rest`, so deeper ones would count only if an earlier block had used them. */
function flattened(grammar: Rules, outer: Rules[]): Rules {
  const { rest, ...own } = grammar;
  return rest && !outer.includes(rest) ? { ...own, ...flattened(rest, [...outer, grammar]) } : own;
}
