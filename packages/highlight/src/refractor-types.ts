// The part of Prism's API that we use. Refractor inherits it from Prism, but declares only its own.

export interface Token {
  type: string;
  alias?: string | string[];
  content: TokenStream;
}

export type TokenStream = string | Token | (string | Token)[];

/** Adds a language, and those that it builds on, to the engine. */
export type Grammar = (engine: Refractor) => void;

export type Languages = Record<string, object | undefined>;
export type Hooks = Record<string, unknown>;

export interface Refractor {
  languages: Languages;
  hooks: { all: Hooks; run(name: string, environment: object): void };
  register(grammar: Grammar): void;
  tokenize(code: string, rules: object): TokenStream;
}
