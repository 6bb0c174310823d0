import type { Plugin } from "@marquetry/core";
import { dropComments } from "./read/comments.ts";
import { wikilinksReader } from "./read/reader.ts";
import { wikilinksWriter } from "./write/writer.ts";

/** Obsidian's `[[wikilinks]]`, embeds, comments, block ids, inline footnotes and tags. */
export function wikilinks(): Plugin {
  return {
    name: "wikilinks",
    syntaxes: [{ name: "wikilinks", auto: false, reader: wikilinksReader, writer: wikilinksWriter }],
    transforms: [dropComments],
  };
}
