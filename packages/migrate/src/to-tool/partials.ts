import {
  type Component,
  type Document,
  isComponent,
  type Node,
  type Parent,
  type Root,
  walk,
} from "@marquetry/core";

/** What these hold depends on the page around them, which tools do not agree on. */
const BOUND_TO_PAGE = new Set(["heading", "footnoteReference", "footnoteDefinition", "definition"]);

/**
 * An include stays one where every tool shows the same for it: a whole file, at the top level of its page, that
 * holds no heading, footnote or include. The files of the others are `inlined`.
 */
export function partialsToKeep(
  tree: Root,
  mustInline: (file: string) => boolean,
): { kept: Component[]; inlined: Set<string> } {
  const includes: Component[] = [];
  const inlined = new Set<string>();
  walk(tree, (node, parent) => {
    if (!isComponent(node, "include")) return;
    const file = node.data?.file ?? "";
    const isWhole = node.position !== undefined && Object.keys(node.props).every((key) => key === "src");
    includes.push(node);
    if (!file || parent !== tree || !isWhole || mustInline(file) || !standsAlone(node)) inlined.add(file);
  });
  return { kept: includes.filter(({ data }) => !inlined.has(data?.file ?? "")), inlined };
}

function standsAlone(include: Component): boolean {
  let isAlone = true;
  walk(include, (node) => {
    if (BOUND_TO_PAGE.has(node.type) || (node !== include && isComponent(node, "include"))) isAlone = false;
  });
  return isAlone;
}

const IMPORTS = /^<!--\s*(?:import|export)\s/;

/** The old tool's imports have no use in another, and an empty code block, as of a missing include, may stop it. */
export function dropUnusable(parent: Parent): void {
  (parent.children as Node[]) = parent.children.filter((node: Node) => {
    if ("children" in node) dropUnusable(node);
    if (node.type === "code") return node.value !== "";
    return !(node.type === "html" && node.data?.unpublished && IMPORTS.test(node.value));
  });
}

/** An include in code that failed is still there as text. With no source to copy, the writer escapes it. */
export function disarmMissingIncludes(document: Document): void {
  if (document.diagnostics.some(({ id }) => id.startsWith("include-"))) document.source = undefined;
}
