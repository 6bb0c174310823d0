import {
  type BlockRule,
  type Document,
  type InlineRule,
  type Node,
  type Parent,
  type PluginContext,
  walk,
} from "@marquetry/core";
import { codeSpanEnd } from "@marquetry/core/kit";
import { HELPER_START, helperAt, loneHelper } from "../helper.ts";
import { rustFile } from "./code.ts";
import { expandHelpers, includedText } from "./expand.ts";

const OPEN_ADDRESS = /\]\([^\s()]*$/;
const LONGEST_ADDRESS = 300;

export const helperLine: BlockRule = {
  triggers: "{",
  open(line, context) {
    const helper = loneHelper(line.text);
    if (!helper) return undefined;
    if (helper.name === "include") {
      const attributes = { src: helper.path, lines: helper.lines, region: helper.region };
      return { node: context.component({ name: "include", attributes }) };
    }
    if (helper.name !== "title") return { finish: () => [rustFile(helper, context, line.start)] };
    return {
      finish() {
        context.frontmatter.title = helper.argument;
        return [];
      },
    };
  },
};

/** In a line of text, a file's content becomes a part of that line. */
export const helperInText: InlineRule = {
  triggers: "{",
  read(start, context) {
    const helper = helperAt(context.source, start);
    if (!helper || helper.end > context.end) return undefined;
    const { end } = helper;
    if (helper.name === "title") {
      context.frontmatter.title = helper.argument;
      return { end };
    }
    if (OPEN_ADDRESS.test(context.source.slice(Math.max(0, start - LONGEST_ADDRESS), start))) {
      const message = "A helper cannot stand in a link's address, so the link shows as text.";
      context.report({ id: "include-in-address", message, hint: "Write the address out." }, start);
    }
    const text = includedText(helper, { context, offsetOf: () => start, keepsEscapes: true });
    if (text === undefined) return { end, node: { type: "text", value: context.source.slice(start, end) } };
    const node = context.inlineComponent({ name: "include" });
    context.fill(node, { text, start });
    return { end, node };
  },
};

export const helperInCodeSpan: InlineRule = {
  triggers: "`",
  read(start, context) {
    const { source } = context;
    const end = source[start - 1] === "`" ? -1 : codeSpanEnd(source, start);
    const written = end > start && end <= context.end ? source.slice(start, end) : "";
    if (!written.includes("{{")) return undefined;
    const ticks = written.search(/[^`]/);
    const code = expandHelpers(written.slice(ticks, -ticks), {
      context,
      offsetOf: (index) => start + ticks + index,
    });
    const value = code.replaceAll("\n", " ").replace(/^ (.*) $/, "$1");
    return { end, node: { type: "inlineCode", value } };
  },
};

export function finishHelpers({ tree }: Document, { report }: PluginContext): void {
  walk(tree, (node, _parent, file) => {
    if ("children" in node && node.children.some(isIncludedText)) spliceIncludedText(node);
    if (node.type !== "html" || node.value.startsWith("<!--")) return;
    const starts = [...node.value.matchAll(HELPER_START)];
    if (starts.every(({ index }) => node.value[index - 1] === "\\")) {
      node.value = node.value.replace(/\\(\{\{#)/g, "$1");
      return;
    }
    const message = "A helper inside this HTML is not expanded, and shows as text.";
    const hint = "Put it on a line of its own, outside any `<pre>`, `<script>` or `<style>`.";
    report({ id: "include-in-html", message, hint }, node, file);
  });
}

function isIncludedText(node: Node): boolean {
  return node.type === "inlineComponent" && node.name === "include";
}

function spliceIncludedText(parent: Parent): void {
  const spliced: Node[] = [];
  for (const child of parent.children) {
    const isIncluded = isIncludedText(child) && "children" in child;
    for (const node of isIncluded ? child.children : [child]) {
      // Its text is not in this file, so it is placed at the helper.
      if (isIncluded) walk(node, (inner) => Object.assign(inner, { position: child.position }));
      const last = spliced.at(-1);
      if (node.type !== "text" || last?.type !== "text") spliced.push(node);
      else spliced[spliced.length - 1] = { type: "text", value: last.value + node.value };
    }
  }
  (parent.children as Node[]) = spliced;
}
