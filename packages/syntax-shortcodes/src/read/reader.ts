import type { Reader } from "@marquetry/core";
import type { ShortcodeOptions } from "../options.ts";
import { blockTags } from "./block.ts";
import { doubledBackslash, unescapeLiterals } from "./escapes.ts";
import { inlineTags } from "./inline.ts";

export function shortcodesReader(options: ShortcodeOptions): Reader {
  const blocks = [blockTags(options)];
  if (!options.native) return { blocks, inlines: [inlineTags(options)] };
  return { blocks, inlines: [inlineTags(options), doubledBackslash], finish: unescapeLiterals };
}
