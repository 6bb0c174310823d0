import type { Document } from "@marquetry/core";
import type { Conversion } from "../conversion.ts";
import { fitHeadingIds } from "./heading-ids.ts";
import { fitImages } from "./images.ts";
import { fitIncludes } from "./includes.ts";
import { fitKeys } from "./keys.ts";
import { replaceNodes } from "./replace-nodes.ts";
import { fitTitle } from "./title.ts";

/** Changes what our reader would accept and the real tool would not, as the dialect's `writing` describes it. */
export function fitToTool(document: Document, conversion: Conversion): void {
  const { style } = conversion.target;
  fitKeys(document, conversion);
  fitTitle(document, conversion);
  fitIncludes(document, conversion);
  if (!style.refuses) return;
  fitImages(document, conversion);
  fitHeadingIds(document, conversion);
  if (style.refuses.includes("empty-ansi")) {
    replaceNodes(document.tree, (node) => {
      if (node.type !== "code" || node.lang !== "ansi" || node.value.trim() !== "") return undefined;
      conversion.lose(node, "an empty ansi code block", "it is left out");
      return [];
    });
  }
}
