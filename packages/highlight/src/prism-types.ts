// The part of Prism's API that we use.

export interface Token {
  type: string;
  alias?: string | string[];
  content: TokenStream;
}

export type TokenStream = string | Token | (string | Token)[];

interface PatternOptions {
  pattern: RegExp;
  alias?: string | string[];
  lookbehind?: boolean;
  greedy?: boolean;
  inside?: Rules;
}

type Pattern = RegExp | PatternOptions;

/** Patterns by the type of their tokens. `rest` is no type: it holds more rules. */
export interface Rules {
  [type: string]: Pattern | Pattern[] | Rules | undefined;
  rest?: Rules;
}

/** Adds a language, and those that it builds on, to the engine. */
export type Grammar = { (engine: Engine): void; displayName: string };

export type Languages = Record<string, Rules | undefined>;
export type Hooks = Record<string, unknown>;

export interface Engine {
  languages: Languages;
  hooks: { all: Hooks; run(name: string, environment: object): void };
  /** Refractor's grammars call this for the grammars that they build on. */
  register(grammar: Grammar): void;
  tokenize(code: string, rules: Rules): TokenStream;
  Token: new (type: string, content: TokenStream, alias: Token["alias"], text: string) => Token;
}
