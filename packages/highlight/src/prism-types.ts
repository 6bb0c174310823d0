// The part of Prism's API that we use.

interface Token {
  type: string;
  alias?: string | string[];
  content: TokenStream;
}

export type TokenStream = string | Token | (string | Token)[];

/** Adds a language, and those that it builds on, to the engine. */
export type Grammar = { (engine: Engine): void; displayName: string };

export type Languages = Record<string, object | undefined>;
export type Hooks = Record<string, unknown>;

export interface Engine {
  languages: Languages;
  hooks: { all: Hooks; run(name: string, environment: object): void };
  /** Refractor's grammars call this for the grammars that they build on. */
  register(grammar: Grammar): void;
  tokenize(code: string, rules: object): TokenStream;
}
