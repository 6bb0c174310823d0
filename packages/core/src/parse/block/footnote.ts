import type { BlockRule } from "../../plugin/syntax.ts";
import { identifierOf } from "../engine.ts";

const DEFINITION = /^\[\^([^\s[\]]{1,999})\]:/;

/** The key in a page's memory of the footnotes that it defines. */
export const FOOTNOTES = "core:footnotes";

export const footnoteDefinitions: BlockRule = {
  triggers: "[",
  open(line, context) {
    const [marker, label] = DEFINITION.exec(line.text) ?? [];
    if (marker === undefined || label === undefined) return undefined;
    const identifier = identifierOf(label);
    context.memory(FOOTNOTES, () => new Set<string>()).add(identifier);
    return {
      node: { type: "footnoteDefinition", identifier, children: [] },
      end: line.start + marker.length,
      body: { kind: "indented", width: 4, lazy: true },
    };
  },
};
