import type { Plugin } from "@marquetry/core";
import { grammarFor } from "./languages.ts";
import { Tokenizer } from "./tokenizer.ts";
import { HARMLESS_LENGTH, wouldStall } from "./would-stall.ts";

/** Real code takes less than half of this. */
const STEPS_A_CHARACTER = 0.5;

/** The plugin that colours code with Prism's grammars. Each is loaded when a page first needs it. */
export function prism(): Plugin {
  const tokenizers = new Map<string, Tokenizer>();
  return {
    name: "prism",
    highlighter: {
      highlight(code, language) {
        const grammar = grammarFor(language);
        if (!grammar || wouldStall(code, grammar)) return undefined;
        const tokenizer = tokenizers.get(grammar) ?? new Tokenizer(grammar);
        tokenizers.set(grammar, tokenizer);
        const isHarmless = code.length <= HARMLESS_LENGTH;
        return tokenizer.tokenize(code, isHarmless ? Infinity : code.length * STEPS_A_CHARACTER);
      },
    },
  };
}
