import { isComponent, type Writer, walk } from "@marquetry/core";
import { writeBadge, writeOwnComponent } from "./components.ts";
import { foldHomePage } from "./home-page.ts";
import { writeInclude, writeSnippet } from "./includes.ts";

export function vitePressWriter(): Writer {
  return {
    prepare(document) {
      foldHomePage(document);
      // Vue fills in `{{ }}` everywhere but in fences, and in a code span nothing can be escaped.
      walk(document.tree, (node) => {
        if (node.type === "inlineCode" && node.value.includes("{{"))
          node.props = { ...node.props, "v-pre": "" };
      });
    },
    escapes: [/\{(?=\{)/g],
    block(node, context) {
      if (node.type === "code") return writeSnippet(node, isComponent(context.ancestors.at(-1), "tabs"));
      if (node.type !== "component") return undefined;
      if (node.name === "toc") return "[[toc]]";
      return node.name === "include" ? writeInclude(node.props) : writeOwnComponent(node, context);
    },
    inline(node, context) {
      if (node.type !== "inlineComponent") return undefined;
      return node.name === "badge" ? writeBadge(node, context) : writeOwnComponent(node, context);
    },
    fence({ props = {} }, fence) {
      const { include: src, includeRegion: region, includeLines: lines } = props;
      fence.value =
        writeInclude({ src, region, lines }) ?? fence.value.replace(/(?<=<!--\s{0,9})@+include:/g, "@$&");
    },
  };
}
