import type { Plugin } from "@marquetry/core";
import { attributesReader } from "./read/attributes.ts";
import { definitionsReader } from "./read/definitions.ts";
import { emojiReader } from "./read/emoji.ts";
import { fencesReader } from "./read/fences.ts";
import { marksReader } from "./read/marks.ts";
import { mathReader } from "./read/math.ts";
import { fencesWriter } from "./write/fences.ts";
import { attributesWriter, definitionsWriter, marksWriter, mathWriter } from "./write/writers.ts";

/** The small additions to Markdown that many dialects share, each a syntax of its own. */
export function extended(): Plugin {
  return {
    name: "extended",
    syntaxes: [
      { name: "math", reader: mathReader, writer: mathWriter },
      { name: "attributes", reader: attributesReader, writer: attributesWriter },
      { name: "fences", reader: fencesReader, writer: fencesWriter },
      { name: "emoji", reader: emojiReader },
      { name: "definitions", auto: false, reader: definitionsReader, writer: definitionsWriter },
      { name: "marks", auto: false, reader: marksReader, writer: marksWriter },
    ],
  };
}
