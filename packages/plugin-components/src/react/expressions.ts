import { type Diagnostic, type Node, type Position, walk } from "@marquetry/core";
import type { ParsedPage } from "@marquetry/site-model";
import { isAbout } from "../drawing/replace-uses.ts";
import { holdsInlines } from "../elements/flow.ts";
import type { PageFile } from "./page-files.ts";

export const isUnrun = ({ id }: Diagnostic): boolean => id === "expression-not-evaluated";

/**
 * The nodes that show braces which the reader could not work out, each with its code. The reader's warnings say
 * where those are. Braces within a text get a node of their own here.
 */
export function expressionsIn(
  { tree, document }: ParsedPage,
  owners: Map<Node, PageFile>,
): Map<Node, string> {
  const found = new Map<Node, string>();
  const unrun = document.diagnostics.filter((one) => isUnrun(one) && one.endLine !== undefined);
  if (unrun.length === 0) return found;
  walk(tree, (node) => {
    const within = owners.get(node);
    const isLine = "children" in node && holdsInlines(node);
    if (!within || !node.position || !(isLine || node.type === "code")) return undefined;
    for (const problem of unrun.filter((one) => one.file === within.file && isAbout(node, one))) {
      const position = placeOf(problem, node.position, within.textAt(node.position));
      const code = within.textAt(position);
      if (!code.startsWith("{")) continue;
      const isAll =
        node.type !== "heading" && node.type !== "tableCell" && within.textAt(node.position).trim() === code;
      const shown = isAll ? node : isolate(node, code, position, found);
      if (!shown) continue;
      found.set(shown, code);
      owners.set(shown, within);
    }
    return "skip";
  });
  return found;
}

function isolate(line: Node, code: string, position: Position, taken: Map<Node, string>): Node | undefined {
  let isolated: Node | undefined;
  walk(line, (node, parent) => {
    const shows =
      node.type === "text" ? node.value.includes(code) : node.type === "inlineCode" && node.value === code;
    if (isolated || !shows || !parent || !("value" in node) || taken.has(node)) return;
    const at = node.value.indexOf(code);
    const text = (value: string): Node[] => (value === "" ? [] : [{ type: "text", value }]);
    isolated = { ...node, value: code, position };
    const pieces = [...text(node.value.slice(0, at)), isolated, ...text(node.value.slice(at + code.length))];
    (parent.children as Node[]) = parent.children.flatMap((child: Node) => (child === node ? pieces : child));
  });
  return isolated;
}

/** A diagnostic has lines and columns, whose offsets follow from the text of a node around it. */
function placeOf(
  { line, column, endLine = line, endColumn = column }: Diagnostic,
  { start }: Position,
  text: string,
) {
  const lines = text.split("\n");
  const point = (row: number, place: number): Position["start"] => {
    const before = lines.slice(0, row - start.line).reduce((sum, one) => sum + one.length + 1, 0);
    return {
      line: row,
      column: place,
      offset: start.offset + before + place - (row === start.line ? start.column : 1),
    };
  };
  return { start: point(line, column), end: point(endLine, endColumn) };
}
