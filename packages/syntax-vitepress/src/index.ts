import type { Plugin, Reader } from "@marquetry/core";
import type { VitePressOptions } from "./options.ts";
import { drawHomePage } from "./read/home-page.ts";
import { includeRule, readIncludesInCode, snippetRule } from "./read/includes.ts";
import { inlinePlaceholders, isPlaceholderLine } from "./read/placeholders.ts";
import { tocRule } from "./read/toc.ts";
import { frontMatterValues, inlineSlots, normalizeVue, preAttribute, slotRule } from "./read/vue.ts";
import { vitePressWriter } from "./write/writer.ts";

export type { VitePressOptions };

/** What only VitePress has: `<<<`, `<!--@include:-->`, `[[toc]]`, the home page, and Vue, which is never run. */
export function vitePress(): Plugin {
  return {
    name: "vitepress",
    syntaxes: [{ name: "vitepress", auto: false, reader, writer: vitePressWriter }],
  };
}

function reader(options: VitePressOptions): Reader {
  return {
    blocks: [
      snippetRule(options),
      includeRule(options),
      tocRule,
      { ...slotRule, startsText: isPlaceholderLine },
    ],
    inlines: [inlineSlots, inlinePlaceholders, preAttribute, frontMatterValues],
    code(node, context) {
      // `js-vue` is `js` with its `{{ }}` filled in.
      node.lang &&= node.lang.replace(/(?<=\w)-vue(?=$|[:{[])/, "");
      readIncludesInCode(node, context, options);
      return undefined;
    },
    finish(document, context) {
      normalizeVue(document.tree, context.report);
      drawHomePage(document);
    },
  };
}
