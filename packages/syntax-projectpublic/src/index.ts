import type { Plugin, Reader } from "@marquetry/core";
import type { ProjectPublicOptions } from "./options.ts";
import { guideBlocks } from "./read/block.ts";
import { checkContent } from "./rules/content.ts";
import { checkFrontMatter } from "./rules/front-matter.ts";
import { guideWriter } from "./write/writer.ts";

export { type Difficulty, type Guide, guideOf } from "./guide.ts";
export { isRefusal } from "./rules/refusals.ts";
export type { ProjectPublicOptions };

/** ProjectPublic's guide markup: `[step: Title]`, `[code:sh] … [/code]` and the rest. */
export function projectPublic(): Plugin {
  return { name: "projectpublic", syntaxes: [{ name: "projectpublic", reader, writer: guideWriter }] };
}

function reader({ native = false }: ProjectPublicOptions): Reader {
  const blocks = [guideBlocks(native)];
  if (!native) return { blocks };
  return {
    blocks,
    finish(document, { report }) {
      checkFrontMatter(document, report);
      checkContent(document, report);
    },
  };
}

export { looksLikeGuide } from "./read/shape.ts";
