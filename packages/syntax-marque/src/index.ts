import type { Plugin } from "@marquetry/core";
import { decorations } from "./decorations.ts";
import type { MarqueOptions } from "./options.ts";
import { marqueReader } from "./read/reader.ts";
import { marqueWriter } from "./write/writer.ts";

export type { MarqueOptions };

/** Reads Marque's notation. `@name … @end name` is also a generic form, for any registered component. */
export function marque(): Plugin {
  return {
    name: "marque",
    syntaxes: [{ name: "marque", reader: marqueReader, writer: marqueWriter }],
    components: decorations,
  };
}
