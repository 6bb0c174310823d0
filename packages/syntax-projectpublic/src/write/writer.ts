import type { Writer } from "@marquetry/core";
import { writeElement } from "./elements.ts";
import { normalizeFrontMatter, writeFrontMatter } from "./front-matter.ts";
import { arrangeSteps } from "./steps.ts";

/** Writes the newer version of the markup, which is what the service accepts. */
export function guideWriter(): Writer {
  return {
    prepare(document, context) {
      normalizeFrontMatter(document, context);
      arrangeSteps(document, context);
    },
    frontMatter: writeFrontMatter,
    block: writeElement,
    escapes: [
      /\[(?=\/?(?:step|code|terminal|callout|checkpoint|tabs?|image|video|url)\s*(?:[:|]|\](?![([])))/gi,
    ],
  };
}
