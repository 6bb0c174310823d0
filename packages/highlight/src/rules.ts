import type { Pattern, PatternOptions, Rules } from "./prism-types.ts";

/** One pattern of a grammar, in the same shape whichever of Prism's short forms it was written in. */
export interface Rule {
  type: string;
  alias: string | string[] | undefined;
  pattern: RegExp;
  /** Its first group is context, and no part of the token. */
  lookbehind: boolean;
  /** It searches the whole code, and may take in tokens that earlier rules made. */
  greedy: boolean;
  inside: Rules | undefined;
}

type Entries = Record<string, Pattern | Pattern[] | undefined>;

const NO_SPACE_PAST_ASCII = String.raw`\xA1-\u167F\u1681-\u1FFF\u200B-\u2027\u202A-\u202E\u2030-\u205E\u2060-\u2FFF\u3001-\uFEFE\uFF00-\uFFFF`;
/** JavaScript and its kin try this at each letter of each name. As one class it matches the same, far sooner. */
const REST_OF_NAME = {
  slow: String.raw`(?:(?!\s)[$\w\xA0-\uFFFF])*`,
  fast: String.raw`[\w${NO_SPACE_PAST_ASCII}$]*`,
};

const listed = new WeakMap<Rules, Rule[]>();

/** A grammar's rules, in the order in which they are tried. */
export function rulesOf(grammar: Rules): Rule[] {
  let rules = listed.get(grammar);
  if (!rules) {
    rules = Object.entries(entriesOf(grammar, [])).flatMap(([type, patterns]) =>
      patterns ? [patterns].flat().map((pattern) => ruleOf(type, pattern)) : [],
    );
    listed.set(grammar, rules);
  }
  return rules;
}

function entriesOf(grammar: Rules, outer: Rules[]): Entries {
  const { rest, ...own } = grammar;
  const more = rest && !outer.includes(rest) ? entriesOf(rest, [...outer, grammar]) : {};
  return { ...(own as Entries), ...more };
}

function ruleOf(type: string, written: Pattern): Rule {
  const options: PatternOptions = "pattern" in written ? written : { pattern: written };
  const { pattern, alias, lookbehind = false, greedy = false, inside } = options;
  const source = pattern.source.replaceAll(REST_OF_NAME.slow, REST_OF_NAME.fast);
  const flags = greedy && !pattern.global ? `${pattern.flags}g` : pattern.flags;
  return { type, alias, pattern: new RegExp(source, flags), lookbehind, greedy, inside };
}
