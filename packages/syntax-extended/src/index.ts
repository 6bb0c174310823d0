import type { Plugin } from "@marquetry/core";
import { attributesReader } from "./read/attributes.ts";
import { definitionsReader } from "./read/definitions.ts";
import { emojiReader } from "./read/emoji.ts";
import { fencesReader } from "./read/fences.ts";
import { marksReader } from "./read/marks.ts";
import { mathReader } from "./read/math.ts";

/** The small additions to Markdown that many dialects share, each a syntax of its own. */
export function extended(): Plugin {
  return {
    name: "extended",
    syntaxes: [
      { name: "math", reader: mathReader },
      { name: "attributes", reader: attributesReader },
      { name: "fences", reader: fencesReader },
      { name: "emoji", reader: emojiReader },
      { name: "definitions", auto: false, reader: definitionsReader },
      { name: "marks", auto: false, reader: marksReader },
    ],
  };
}
