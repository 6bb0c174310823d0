import type { Plugin } from "@marquetry/core";
import type { DirectivesOptions } from "./options.ts";
import { blockDirectives } from "./read/block.ts";
import { inlineDirectives } from "./read/inline.ts";
import { directivesWriter } from "./write/writer.ts";

export type { DirectivesOptions };

/** `:::name[Title]{props}`, `::name[…]{…}` and `:name[…]{…}`, and the looser `::: name Title`. */
export function directives(): Plugin {
  const reader = (options: DirectivesOptions) => ({
    blocks: [blockDirectives(options)],
    inlines: options.inline === false ? [] : [inlineDirectives],
  });
  return { name: "directives", syntaxes: [{ name: "directives", reader, writer: directivesWriter }] };
}
