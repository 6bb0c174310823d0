import type { BlockRule } from "@marquetry/core";

export const tocRule: BlockRule = {
  triggers: "[",
  open: (line, context) =>
    /^\[\[toc\]\]\s*$/i.test(line.text) ? { node: context.component({ name: "toc" }) } : undefined,
};
