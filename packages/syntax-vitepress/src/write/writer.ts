import { isComponent, type Node, type Writer } from "@marquetry/core";
import { unpairedTags } from "@marquetry/core/kit";
import type { VitePressOptions } from "../options.ts";
import { writeBadge, writeOwnComponent } from "./components.ts";
import { guardCode } from "./guard-code.ts";
import { foldHomePage } from "./home-page.ts";
import { htmlForVue } from "./html.ts";
import { writeInclude, writeSnippet } from "./includes.ts";

/** VitePress takes more for a tag than CommonMark does, such as one with `@click`. */
const TAG_START = /<(?=\/?[A-Za-z])/g;

export function vitePressWriter({ ownComponents = true }: VitePressOptions): Writer {
  const writeOwn: typeof writeOwnComponent = (node, context) =>
    ownComponents ? writeOwnComponent(node, context) : undefined;
  let unpaired = new Map<Node, Set<number>>();
  return {
    prepare(document) {
      foldHomePage(document);
      guardCode(document.tree);
      unpaired = unpairedTags(document.tree);
    },
    html: (node, isBlock) => htmlForVue(node.value, unpaired.get(node) ?? new Set(), isBlock, ownComponents),
    // Braces at either end of a text are taken for the attributes of what they touch.
    escapes: [/\{(?=\{)/g, /^\{(?=[^{}\n]+\})|\{(?=[^{}\n]+\}$)/gm, TAG_START],
    block(node, context) {
      if (node.type === "code") return writeSnippet(node, isComponent(context.ancestors.at(-1), "tabs"));
      if (node.type !== "component") return undefined;
      if (node.name === "toc") return "[[toc]]";
      if (node.name !== "include") return writeOwn(node, context);
      // Only an include's first line is indented or quoted, so a second would leave its list or quote.
      const isPrefixed = context.ancestors.some(({ type }) => type !== "component");
      return isPrefixed ? undefined : writeInclude(node.props);
    },
    inline(node, context) {
      if (node.type !== "inlineComponent") return undefined;
      return node.name === "badge" ? writeBadge(node, context) : writeOwn(node, context);
    },
    fence({ props = {} }, fence) {
      const { include: src, includeRegion: region, includeLines: lines } = props;
      fence.value =
        writeInclude({ src, region, lines }) ?? fence.value.replace(/(?<=<!--\s{0,9})@+include:/g, "@$&");
    },
  };
}
