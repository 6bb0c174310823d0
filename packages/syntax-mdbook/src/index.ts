import type { Plugin } from "@marquetry/core";
import { mdbookReader } from "./read/reader.ts";
import { mdbookWriter } from "./write/writer.ts";

/** mdBook's `{{#include}}` and its kin, hidden lines, fence flags, MathJax and Font Awesome icons. */
export function mdbook(): Plugin {
  return {
    name: "mdbook",
    syntaxes: [{ name: "mdbook", auto: false, reader: mdbookReader, writer: mdbookWriter }],
  };
}
