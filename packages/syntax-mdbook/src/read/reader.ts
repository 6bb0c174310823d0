import type { Reader } from "@marquetry/core";
import type { MdbookOptions } from "../options.ts";
import { readCode } from "./code.ts";
import { finishHelpers, helperInCodeSpan, helperInText, helperLine } from "./helpers.ts";
import { fontAwesomeIcon } from "./icon.ts";
import { displayFormula, inlineFormula } from "./mathjax.ts";

export function mdbookReader(options: MdbookOptions): Reader {
  const hasMath = options.mathjax !== false;
  return {
    blocks: [helperLine, ...(hasMath ? [displayFormula] : [])],
    inlines: [helperInText, helperInCodeSpan, fontAwesomeIcon, ...(hasMath ? [inlineFormula] : [])],
    code(node, context) {
      readCode(node, context, options);
      return undefined;
    },
    finish: finishHelpers,
  };
}
