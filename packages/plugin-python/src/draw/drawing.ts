import { type Block, type Heading, type Node, type Problem, textOf, walk } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { ParsedPage } from "@marquetry/site-model";
import type { ObjectBlock } from "../plan/blocks.ts";
import type { Entry } from "../plan/members.ts";
import type { Options } from "../plan/options.ts";
import type { Linker } from "../references/linker.ts";
import { slugOf } from "../references/site-index.ts";
import type { Project } from "../source/project.ts";

/** What all parts of one block are drawn with. */
export interface Drawing {
  page: ParsedPage;
  block: ObjectBlock;
  options: Options;
  project: Project;
  linker: Linker;
  /** The ids that the page has so far. */
  taken: Set<string>;
}

export const depthOf = (level: number) => Math.min(6, Math.max(1, level)) as Heading["depth"];

/** The props that give a node its id. What a page shows twice has its anchor the first time. */
export function anchor(id: string, { taken }: Drawing): { id?: string } {
  if (taken.has(id)) return {};
  taken.add(id);
  return { id };
}

/** `<name>` with no closing tag is a word in brackets, which a browser would not show. */
function isPlaceholder(html: string, text: string): boolean {
  const name = /^<(?!(?:br|hr|wbr|p|li)>)([\w-]+)>$/i.exec(html)?.[1];
  return name !== undefined && !text.includes(`</${name}>`);
}

/** Reads a part of a docstring as the page's own Markdown. Its headings go below `level`. */
export function markdown(text: string, { id, object }: Entry, level: number, drawing: Drawing): Block[] {
  if (text.trim() === "") return [];
  const { page, block, options, linker } = drawing;
  const { dialect } = page.site;
  // The first line end keeps a docstring that starts with `---` from being front matter.
  const { tree } = page.marquetry.parse(`\n${text}`, {
    dialect: typeof dialect === "object" ? dialect : block.node.name === "python" ? "auto" : "mkdocs",
    file: page.file,
    readFile: (path) => page.folder.readNamed(path),
  });
  const report = (problem: Problem) =>
    void page.document.diagnostics.push(diagnose(problem, object.file, { line: object.line, column: 1 }));
  linker.link(tree, report, {
    id,
    object,
    isRelative: options.relative_crossrefs,
    isScoped: options.scoped_crossrefs,
  });
  walk(tree, (node: Node) => {
    node.position &&= block.node.position;
    if (node.type === "html" && isPlaceholder(node.value, text)) Object.assign(node, { type: "text" });
    if (node.type !== "heading") return;
    node.depth = depthOf(node.depth + level);
    const { id: own = slugOf(textOf(node)), ...props } = node.props ?? {};
    node.props = { ...props, ...anchor(`${id}--${own}`, drawing) };
  });
  return tree.children;
}
