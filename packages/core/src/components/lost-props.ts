import type { Problem } from "../diagnostics/diagnostic.ts";
import type { Report } from "../plugin/plugin.ts";
import type { Node, PropValue } from "../tree/nodes.ts";

/** These hold no words, and nothing links to them. */
const LOOKS = ["classes", "style", "toc"];

/** For a reader that meets a prop a second time. Nothing, if that changes nothing. */
export function propRepeated(name: string, earlier: PropValue | undefined, later: PropValue): Problem[] {
  if (earlier === undefined) return [];
  const lost = JSON.stringify(earlier);
  if (lost === JSON.stringify(later)) return [];
  const message = `"${name}" is given twice, so ${lost.slice(0, 80)} is left out.`;
  return [{ id: "prop-repeated", message, hint: "Remove one of the two." }];
}

/** For a node that gets no element of its own, as the list that stands for steps does. */
export function reportAttributes(node: Node, report: Report): void {
  for (const [name, value] of Object.entries(node.props ?? {})) {
    if (LOOKS.includes(name) || value === undefined) continue;
    const message = `The attribute ${name}=${JSON.stringify(value).slice(0, 80)} has no element to stand on here, and is left out.`;
    report({ id: "attribute-dropped", message, hint: "Move it to a component, or remove it." }, node);
  }
}
