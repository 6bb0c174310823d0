import type { MarkdownOptions } from "../../plugin/dialect.ts";
import type { BlockRule } from "../../plugin/syntax.ts";
import { identifierOf } from "../engine.ts";

const DEFINITION = /^\[\^([^\n[\]]{1,999})\]:/;

/** The key in a page's memory of the footnotes that it defines. */
export const FOOTNOTES = "core:footnotes";

/** What names a footnote or a reference to it, if the dialect allows this label. */
export function footnoteName(
  label: string | undefined,
  { spacesInFootnotes }: MarkdownOptions,
): { identifier: string; data?: { label: string } } | undefined {
  if (!label?.trim() || (!spacesInFootnotes && /\s/.test(label))) return undefined;
  const identifier = identifierOf(label).replace(/\s+/g, "-");
  return identifier === label ? { identifier } : { identifier, data: { label } };
}

export function footnoteDefinitions(options: MarkdownOptions): BlockRule {
  return {
    triggers: "[",
    open(line, context) {
      const [marker = "", label] = DEFINITION.exec(line.text) ?? [];
      const name = footnoteName(label, options);
      if (!name) return undefined;
      context.memory(FOOTNOTES, () => new Set<string>()).add(name.identifier);
      return {
        node: { type: "footnoteDefinition", ...name, children: [] },
        end: line.start + marker.length,
        body: { kind: "indented", width: 4, lazy: true },
      };
    },
  };
}
