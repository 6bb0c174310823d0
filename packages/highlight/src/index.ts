import type { Plugin } from "@marquetry/core";
import { grammarFor } from "./languages.ts";
import { Tokenizer } from "./tokenizer.ts";

// Prism's time grows faster than its input on some texts, such as minified code.
const MOST_CHARACTERS = 20_000;
const LONGEST_LINE = 2_000;

/** The plugin that colours code with Prism's grammars. Each is loaded when a page first needs it. */
export function prism(): Plugin {
  const tokenizers = new Map<string, Tokenizer>();
  return {
    name: "prism",
    highlighter: {
      highlight(code, language) {
        const grammar = grammarFor(language);
        if (!grammar || wouldStall(code)) return undefined;
        const tokenizer = tokenizers.get(grammar) ?? new Tokenizer(grammar);
        tokenizers.set(grammar, tokenizer);
        return tokenizer.tokenize(code);
      },
    },
  };
}

function wouldStall(code: string): boolean {
  if (code.length <= LONGEST_LINE) return false;
  return code.length > MOST_CHARACTERS || code.split("\n").some((line) => line.length > LONGEST_LINE);
}
