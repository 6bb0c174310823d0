import type { Document, Node, Parent, Position, Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { SandboxError } from "@marquetry/sandbox";
import type { ParsedPage } from "@marquetry/site-model";
import type { Drawing } from "../elements/element.ts";
import { holdsInlines } from "../elements/flow.ts";
import { nodesOf } from "../elements/nodes-of.ts";
import type { Workshop } from "./workshop.ts";

/** `file` is the included file that the node stands in, if any. Undefined leaves the node as it is. */
export type DrawNode = (node: Node, file: string | undefined) => Drawing | undefined;

/** What the parser says of a tag or of braces that it could not read, and a drawing makes untrue. */
const MENDED = /^(?:component-unknown|expression-not-evaluated|prop-|child-outside|content-outside)/;

/**
 * Puts in place of each node what `draw` makes of it, the innermost first. If `draw` throws a `SandboxError`, the
 * node stays, and its warning says why.
 */
export function replaceUses(page: ParsedPage, workshop: Pick<Workshop, "fileOf">, draw: DrawNode): void {
  const { document } = page;
  visit(page.tree, undefined);

  function visit(parent: Parent, outerFile: string | undefined): void {
    const file = parent.data?.file ?? outerFile;
    (parent.children as Node[]) = parent.children.flatMap((node: Node) => {
      if ("children" in node) visit(node, file);
      return replacementOf(node, parent, file) ?? node;
    });
  }

  function replacementOf(node: Node, parent: Parent, file: string | undefined): Node[] | undefined {
    try {
      const drawing = draw(node, file);
      if (!drawing) return undefined;
      forgetProblems(document, node, file);
      return nodesOf(drawing, { page, inline: holdsInlines(parent), position: node.position });
    } catch (error) {
      if (!(error instanceof SandboxError)) throw error;
      forgetProblems(document, node, file);
      const problem = notDrawn(node, error, workshop.fileOf(error.file));
      document.diagnostics.push(diagnose(problem, file ?? document.file, node.position));
      return undefined;
    }
  }
}

/** Whether a diagnostic is about a node's own tag, and not about its content. */
export function isAbout(node: Node, { line = 0, column = 0 }: { line?: number; column?: number }): boolean {
  const tag: Position | undefined = node.data?.markers?.open ?? node.position;
  if (!tag) return false;
  const from = (point: Position["start"]): number => line - point.line || column - point.column;
  return from(tag.start) >= 0 && from(tag.end) < 0;
}

function forgetProblems(document: Document, node: Node, file = document.file): void {
  document.diagnostics = document.diagnostics.filter(
    (found) => !(MENDED.test(found.id) && found.file === file && isAbout(node, found)),
  );
}

function notDrawn(node: Node, { message, line }: SandboxError, file: string): Problem {
  const reason = `${message.replace(/\.$/, "")} (${file}${line ? `:${line}` : ""}).`;
  if (!("name" in node)) {
    const hint = "For a plain brace, write `\\{`. Otherwise write the value out.";
    return { id: "expression-not-evaluated", message: `This code cannot be run: ${reason}`, hint };
  }
  return {
    id: "component-unknown",
    message: `The component "${node.name}" cannot be drawn, so only its content shows: ${reason}`,
    hint: `Write it in Markdown as \`components/${node.name}.md\`, which is then used instead.`,
  };
}
