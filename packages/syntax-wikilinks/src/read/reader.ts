import type { Reader } from "@marquetry/core";
import { blockComment, inlineComment } from "./comments.ts";
import { finishPage } from "./finish.ts";
import { embeddedNote, wikilink } from "./links.ts";
import { caretMark, tag } from "./marks.ts";

export function wikilinksReader(): Reader {
  return {
    blocks: [embeddedNote, blockComment],
    inlines: [wikilink, inlineComment, caretMark, tag],
    finish: finishPage,
  };
}
