import { isComponent, type Syntax } from "@marquetry/core";
import { usedTags } from "../write/imports.ts";
import { groupFences } from "./fence-tabs.ts";
import { writeSelection } from "./inline-toc.ts";

/** Fences that become tabs, and a `<TOCInline>` that lists some headings. In a dialect it goes before `jsx`. */
export const docusaurusExtras: Syntax = {
  name: "docusaurus-extras",
  auto: false,
  reader: () => ({ finish: ({ tree }) => groupFences(tree) }),
  writer: () => ({
    block(node, context) {
      const tag = isComponent(node, "toc") && node.children.length === 0 ? writeSelection(node) : undefined;
      if (tag) usedTags(context).add("TOCInline");
      return tag;
    },
  }),
};
