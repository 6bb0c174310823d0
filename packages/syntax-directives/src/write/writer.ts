import type { Writer } from "@marquetry/core";
import type { DirectivesOptions } from "../options.ts";
import { writeGeneric, writeGenericInline } from "./generic.ts";
import { writeInStyle } from "./styled.ts";

export function directivesWriter({ write: style }: DirectivesOptions): Writer {
  return {
    block(node, context) {
      if (node.type !== "component") return undefined;
      return style ? writeInStyle(node, style, context) : writeGeneric(node, context);
    },
    inline: (node, context) =>
      node.type === "inlineComponent" && !style ? writeGenericInline(node, context) : undefined,
    escapes: [/(?<=^|\n):(?=::|:\s*$)/g],
  };
}
