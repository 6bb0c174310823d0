import type { Problem } from "@marquetry/core";
import { LIMITS } from "@marquetry/core";
import { LASTING_DEFINITIONS } from "./tex-definitions.ts";

/** Commands that pages written for MathJax use, and Temml lacks. */
const MATHJAX_MACROS: Readonly<Record<string, string>> = {
  "\\mbox": "\\text{#1}",
  "\\eqalign": "\\begin{aligned}#1\\end{aligned}",
  "\\pmatrix": "\\begin{pmatrix}#1\\end{pmatrix}",
  "\\cases": "\\begin{cases}#1\\end{cases}",
};

const FREE_TOKENS = 64 * 1024;

/** A macro that a formula defines, as Temml stores it. */
interface Definition {
  tokens: { text: string }[];
  numArgs: number;
  unexpandable?: boolean;
}

/** What Temml passes to a macro that is a function. */
interface Expander {
  /** The tokens that earlier macros left to be read. */
  stack: unknown[];
}

/** Thrown when the macros of a page expand too far. It holds the problem to report. */
export class MacroLimitError extends RangeError {
  readonly problem: Problem = {
    id: "limit-macros",
    severity: "error",
    message: `This page's TeX macros expand past the limit of ${LIMITS.macroExpansion} times the size of its formulas.`,
    hint: "The formula's source is shown instead. Look for a macro that uses itself, or shorten the macros.",
  };
}

/**
 * The TeX macros of one page: what one formula defines, later ones may use.
 * Temml limits how often macros expand, but not into how much, so that is counted here.
 */
export class TexMacros {
  readonly #definitions = new Proxy<Record<string, unknown>>(
    { ...MATHJAX_MACROS, ...LASTING_DEFINITIONS },
    { set: (all, name, value) => Reflect.set(all, name, isExpandable(value) ? this.#counted(value) : value) },
  );
  #tokensLeft = FREE_TOKENS;
  #formulaLength = 0;

  /** Temml's option `macros` for the next formula. Past the limit, Temml passes on a `MacroLimitError`. */
  forFormula(tex: string): Record<string, unknown> {
    this.#tokensLeft += tex.length * LIMITS.macroExpansion;
    this.#formulaLength = tex.length;
    return this.#definitions;
  }

  #counted(definition: Definition): Definition {
    const { tokens, numArgs } = definition;
    const copies = Math.max(0, tokens.filter(({ text }) => text === "#").length - numArgs);
    const expand = ({ stack }: Expander): Definition => {
      // The arguments are not read yet, so each copy of one counts as the longest that it could be.
      const cost = tokens.length + copies * (stack.length + this.#formulaLength);
      if (cost > this.#tokensLeft) throw new MacroLimitError();
      this.#tokensLeft -= cost;
      return definition;
    };
    // Temml reads some macros, such as colours, without expanding them.
    return Object.assign(expand, definition);
  }
}

function isExpandable(value: unknown): value is Definition {
  return typeof value === "object" && value !== null && !(value as Definition).unexpandable;
}
