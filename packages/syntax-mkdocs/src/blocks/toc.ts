import { isComponent, type Syntax } from "@marquetry/core";

/** `[TOC]`, or the site's own marker, as a paragraph of its own. */
export const tocMarker: Syntax<{ marker?: string }> = {
  name: "toc-marker",
  auto: false,
  reader: ({ marker = "[TOC]" }) => ({
    blocks: [
      {
        triggers: marker.charAt(0),
        interrupts: false,
        open: (line, context) =>
          line.text.trimEnd() === marker && !context.peek(1)?.text
            ? { node: context.component({ name: "toc" }) }
            : undefined,
      },
    ],
  }),
  writer: ({ marker = "[TOC]" }) => ({
    block: (node) => (isComponent(node, "toc") && node.children.length === 0 ? marker : undefined),
  }),
};
