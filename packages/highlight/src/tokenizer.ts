import type { HighlightToken } from "@marquetry/core";
import { loadEngine } from "./engine.ts";
import grammars from "./grammars.cts";
import { EMBEDDED } from "./languages.ts";
import type { Engine, Hooks, Languages, Rules, Token, TokenStream } from "./prism-types.ts";
import { rulesOf } from "./rules.ts";
import { type Allowance, OutOfSteps, scan } from "./scan.ts";

/**
 * One language, with a table of grammars to itself. Prism's grammars patch each other as they load, so
 * in a shared table a block's colours would depend on which pages had been drawn before it.
 */
export class Tokenizer {
  readonly #engine: Engine = loadEngine();
  readonly #name: string;
  readonly #languages: Languages;
  readonly #hooks: Hooks = {};
  readonly #allowance: Allowance = { steps: 0 };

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
    this.#allowance.steps = steps;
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
      work.tokens = this.#stream(work.code, work.grammar);
      this.#engine.hooks.run("after-tokenize", work);
      return work.tokens;
    });
  }

  #stream(code: string, grammar: Rules): TokenStream {
    const stream: (string | Token)[] = [];
    for (let piece = scan(code, rulesOf(grammar), this.#allowance); piece; piece = piece.next) {
      const { rule, text } = piece;
      const content = rule?.inside ? this.#stream(text, rule.inside) : text;
      stream.push(rule ? new this.#engine.Token(rule.type, content, rule.alias, text) : text);
    }
    return stream;
  }

  /** The engine's own tables are put back, for anyone else in the process who uses Prism. */
  #withOwnTables<Result>(work: () => Result): Result {
    const prism = this.#engine;
    const { languages, tokenize } = prism;
    const hooks = prism.hooks.all;
    prism.languages = this.#languages;
    prism.hooks.all = this.#hooks;
    prism.tokenize = (code, grammar) => this.#stream(code, grammar);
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
  return stream.map(toToken);
}

function toToken(token: string | Token): HighlightToken {
  if (typeof token === "string") return token;
  const { type, alias, content } = token;
  const children = typeof content === "string" ? [content] : toTokens(content);
  if (!alias) return { classes: [type], children };
  return { classes: typeof alias === "string" ? [type, alias] : [type, ...alias], children };
}
