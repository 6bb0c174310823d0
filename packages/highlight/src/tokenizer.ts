import type { HighlightToken } from "@marquetry/core";
import { loadEngine } from "./engine.ts";
import grammars from "./grammars.cts";
import { EMBEDDED } from "./languages.ts";
import type { Engine, Hooks, Languages, Rules, Token, TokenStream } from "./prism-types.ts";
import { OutOfSteps, StepLimit } from "./step-limit.ts";

/**
 * One language, with a table of grammars to itself. Prism's grammars patch each other as they load, so
 * in a shared table a block's colours would depend on which pages had been drawn before it.
 */
export class Tokenizer {
  readonly #engine: Engine = loadEngine();
  readonly #name: string;
  readonly #languages: Languages;
  readonly #hooks: Hooks = {};
  readonly #limit: StepLimit = new StepLimit();

  constructor(name: string) {
    this.#name = name;
    // Prism keeps its functions for building grammars in the table of languages.
    const entries = Object.entries(this.#engine.languages);
    this.#languages = Object.fromEntries(entries.filter(([, entry]) => typeof entry === "function"));

    // CSS and JavaScript add themselves to markup, so that must be there first.
    const embedded = EMBEDDED.get(name) ?? [];
    const order = name === "markup" ? [name, ...embedded] : [...embedded, name];
    this.#withOwnTables(() => {
      for (const each of order) {
        const grammar = grammars.loaders.get(each)?.().default;
        if (grammar) this.#engine.register(grammar);
      }
    });
  }

  /** Undefined if it takes more than so many steps, and for the few grammars that only extend others. */
  tokenize(code: string, steps: number): HighlightToken[] | undefined {
    const grammar = this.#languages[this.#name];
    if (!grammar) return undefined;
    this.#limit.steps = steps;
    try {
      return toTokens(this.#streamWithHooks(code, grammar));
    } catch (error) {
      if (error instanceof OutOfSteps) return undefined;
      throw error;
    }
  }

  #streamWithHooks(code: string, grammar: Rules): TokenStream {
    return this.#withOwnTables(() => {
      const work = { code, grammar, language: this.#name, tokens: [] as TokenStream };
      this.#engine.hooks.run("before-tokenize", work);
      work.tokens = this.#engine.tokenize(work.code, work.grammar);
      this.#engine.hooks.run("after-tokenize", work);
      return work.tokens;
    });
  }

  /** The engine's own tables are put back, for anyone else in the process who uses Prism. */
  #withOwnTables<Result>(work: () => Result): Result {
    const prism = this.#engine;
    const { languages, tokenize } = prism;
    const hooks = prism.hooks.all;
    prism.languages = this.#languages;
    prism.hooks.all = this.#hooks;
    prism.tokenize = (code, grammar) => tokenize.call(prism, code, this.#limit.around(grammar));
    try {
      return work();
    } finally {
      prism.languages = languages;
      prism.hooks.all = hooks;
      prism.tokenize = tokenize;
    }
  }
}

function toTokens(stream: TokenStream): HighlightToken[] {
  if (!Array.isArray(stream)) return toTokens([stream]);
  // A pattern that matches nothing leaves an empty token.
  return stream.filter((token) => typeof token === "string" || !isEmpty(token.content)).map(toToken);
}

function toToken(token: string | Token): HighlightToken {
  if (typeof token === "string") return token;
  const { type, alias, content } = token;
  const children = typeof content === "string" ? [content] : toTokens(content);
  if (!alias) return { classes: [type], children };
  return { classes: typeof alias === "string" ? [type, alias] : [type, ...alias], children };
}

function isEmpty(stream: TokenStream): boolean {
  if (Array.isArray(stream)) return stream.every(isEmpty);
  return typeof stream === "string" ? stream === "" : isEmpty(stream.content);
}
