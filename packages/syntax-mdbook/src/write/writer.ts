import {
  type Component,
  type Document,
  type Inline,
  isComponent,
  type Node,
  textOf,
  type Writer,
} from "@marquetry/core";
import { classesOf, unpairedTags } from "@marquetry/core/kit";
import { HELPER_START, writeInclude } from "../helper.ts";
import type { MdbookOptions } from "../options.ts";
import { writeFence } from "./fence.ts";
import { linkToIndexes, spellOutRepeatedHelpers, withPlaceholdersAsText } from "./prose.ts";

const FONT_AWESOME = /^(?:fa(b)?|fontawesome-(?:solid|regular|(brands)))-([a-z\d-]+)$/;

export function mdbookWriter(options: MdbookOptions): Writer {
  const hasMath = options.mathjax !== false;
  let unpaired = new Map<Node, Set<number>>();
  return {
    prepare(document) {
      moveTitle(document);
      linkToIndexes(document.tree);
      spellOutRepeatedHelpers(document.tree);
      unpaired = unpairedTags(document.tree);
    },
    html: (node) => withPlaceholdersAsText(node.value, unpaired.get(node)),
    block(node, { ancestors }) {
      if (node.type === "math" && hasMath) return `\\\\[\n${escapeFormula(node.value)}\n\\\\]`;
      return isComponent(node, "include") && (ancestors.length === 0 || isOneLine(node))
        ? writeProseInclude(node)
        : undefined;
    },
    inline(node) {
      return node.type === "inlineMath" && hasMath
        ? `\\\\( ${escapeFormula(node.value)} \\\\)`
        : writeIcon(node);
    },
    decorate(node, text) {
      const names = [
        ...(node.props?.id === undefined ? [] : [`#${node.props.id}`]),
        ...classesOf(node).map((name) => `.${name}`),
      ];
      const list = names.filter((name) => /^[^\s{}]+$/.test(name)).join(" ");
      return node.type === "heading" && list !== "" ? `${text} {${list}}` : undefined;
    },
    fence: (node, fence) => writeFence(node, fence, options),
    literal: (text) => (text.includes("{{#") ? text.split("\n").map(escapeHelpers).join("\n") : text),
    escapes: [HELPER_START],
  };
}

/** mdBook has no front matter. On a page with no heading, the title is left to become one. */
function moveTitle({ tree, frontmatter }: Document): void {
  const { title } = frontmatter;
  const hasHeading = tree.children.some((block) => block.type === "heading" && block.depth === 1);
  if (!hasHeading || typeof title !== "string" || !/^[^}\n]+$/.test(title)) return;
  tree.children.unshift({ type: "html", value: `{{#title ${title}}}` });
  delete frontmatter.title;
}

/** Only an include's first line is indented or quoted, so a second would leave its list or box. */
function isOneLine({ children }: Component): boolean {
  return (
    children.length <= 1 &&
    children.every((child) => child.type === "paragraph" && !textOf(child).includes("\n"))
  );
}

function writeProseInclude({ props, children }: Component): string | undefined {
  // A region that opens with a heading may be that heading's section, which mdBook cannot find.
  const maybeSection = props.region !== undefined && children[0]?.type === "heading";
  return maybeSection || String(props.region).startsWith("^")
    ? undefined
    : writeInclude(props.src, props.lines, props.region);
}

function writeIcon(node: Inline): string | undefined {
  if (node.type !== "inlineComponent" || node.name !== "icon") return undefined;
  const [, short, long, name] = FONT_AWESOME.exec(String(node.props.name)) ?? [];
  return name && `<i class="${short || long ? "fab" : "fas"} fa-${name}"></i>`;
}

function escapeFormula(formula: string): string {
  return formula.replace(/\\(?![A-Za-z])|[_*`<~[]|^[-+#>=]/gm, "\\$&");
}

/** One backslash covers the rest of the line. */
function escapeHelpers(line: string): string {
  const start = line.indexOf("{{#");
  const rest = line.slice(start);
  const isLive = line.includes("\\{{#") || rest.search(HELPER_START) >= 0;
  return start >= 0 && isLive && rest.includes("}}") ? `${line.slice(0, start)}\\${rest}` : line;
}
