import type { HighlightToken } from "@marquetry/core";
import { loadEngine } from "./engine.ts";
import grammars from "./grammars.cts";
import { EMBEDDED } from "./languages.ts";
import type { Engine, Hooks, Languages, TokenStream } from "./prism-types.ts";

/**
 * One language, with a table of grammars to itself. Prism's grammars patch each other as they load, so
 * in a shared table a block's colours would depend on which pages had been drawn before it.
 */
export class Tokenizer {
  readonly #engine: Engine = loadEngine();
  readonly #name: string;
  readonly #languages: Languages;
  readonly #hooks: Hooks = {};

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

  /** Undefined for the few grammars that only extend others. */
  tokenize(code: string): HighlightToken[] | undefined {
    const grammar = this.#languages[this.#name];
    if (!grammar) return undefined;
    return this.#withOwnTables(() => {
      const work = { code, grammar, language: this.#name, tokens: [] as TokenStream };
      this.#engine.hooks.run("before-tokenize", work);
      work.tokens = this.#engine.tokenize(work.code, work.grammar);
      this.#engine.hooks.run("after-tokenize", work);
      return toTokens(work.tokens);
    });
  }

  /** The engine's own tables are put back, for anyone else in the process who uses Prism. */
  #withOwnTables<Result>(work: () => Result): Result {
    const prism = this.#engine;
    const { languages } = prism;
    const hooks = prism.hooks.all;
    prism.languages = this.#languages;
    prism.hooks.all = this.#hooks;
    try {
      return work();
    } finally {
      prism.languages = languages;
      prism.hooks.all = hooks;
    }
  }
}

function toTokens(stream: TokenStream): HighlightToken[] {
  if (!Array.isArray(stream)) return toTokens([stream]);
  return stream.map((token) => {
    if (typeof token === "string") return token;
    const classes = token.alias ? [token.type].concat(token.alias) : [token.type];
    return {
      classes,
      children: typeof token.content === "string" ? [token.content] : toTokens(token.content),
    };
  });
}
