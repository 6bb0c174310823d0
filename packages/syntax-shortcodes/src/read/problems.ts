import type { Problem } from "@marquetry/core";

export const malformed: Problem = {
  id: "shortcode-malformed",
  message: "This is not a well-formed shortcode, so it stays text.",
  hint: 'Write `[= name "value" key="value" /=]`, with quotes around addresses and versions. For a literal `[=`, write `\\[=`.',
};

export const inRawHtml: Problem = {
  id: "shortcode-in-html",
  message: "A shortcode in this raw HTML stays text.",
  hint: "Put the shortcode on a line of its own, with a blank line above it.",
};

export function deferred(name: string): Problem {
  return {
    id: "shortcode-deferred",
    message: `\`[~ ${name} ~]\` is a deferred shortcode, which is not run, so it stays text.`,
    hint: "Use the `[= … =]` form if it needs no page or site data. Otherwise write its content out.",
  };
}

export function slashMissing(name: string): Problem {
  return {
    id: "container-unclosed",
    message: `\`[= ${name} =]\` is never closed.`,
    hint: "End the tag with ` /=]`, since it has no body.",
  };
}

export function unusedArgument(name: string, value: string): Problem {
  return {
    id: "shortcode-argument-unused",
    message: `"${name}" has no use for the argument ${JSON.stringify(value.slice(0, 80))}.`,
    hint: 'Put words that belong together in one pair of quotes, or name the argument: key="value".',
  };
}
