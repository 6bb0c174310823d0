import {
  type Document,
  type Node,
  type Parent,
  type Position,
  type Registry,
  textOf,
  walk,
} from "@marquetry/core";

export interface Difference {
  node: Node;
  position: Position;
  /** To follow the dialect's name. */
  says: string;
}

const NAMES: Partial<Record<Node["type"], string>> = {
  blockquote: "quote",
  break: "line break",
  code: "code block",
  definition: "link definition",
  delete: "struck text",
  footnoteDefinition: "footnote",
  footnoteReference: "footnote mark",
  html: "HTML",
  inlineCode: "code span",
  inlineMath: "math",
  listItem: "list item",
  strong: "bold text",
  tableCell: "table cell",
  tableRow: "table row",
  thematicBreak: "rule",
};

/** The places where two readings of one source part. What merely follows from a difference is left out. */
export function differences(own: Document, other: Document, registry: Registry): Difference[] {
  const ours = placedNodes(own);
  const theirs = placedNodes(other);
  const found: Difference[] = [];
  const explained = new Set<number>();
  const add = ({ node, parent, position }: Placed, says: string): void => {
    found.push({ node, position, says });
    // The line breaks of one paragraph are one place.
    const { start, end } = (node.type === "break" && parent?.position) || position;
    for (let line = start.line; line <= end.line; line++) explained.add(line);
  };
  // A marker that is read as text joins the lines next to it into one paragraph.
  const isExplained = ({ position: { start, end } }: Placed, margin: number): boolean => {
    for (let line = start.line - margin; line <= end.line + margin; line++)
      if (explained.has(line)) return true;
    return false;
  };

  for (const [key, placed] of ours) {
    const { node, parent, position } = placed;
    const twin = theirs.get(key)?.node;
    const change = twin && changeOf(node, twin);
    if (change) add(placed, change);
    if (twin || node.type === "paragraph" || node.type === "title") continue;
    const isOwnPlace =
      "name" in node ? !isMember(node.name, parent, registry) : !explained.has(position.start.line);
    if (!isOwnPlace) continue;
    const isQuote = theirs.has(`blockquote@${position.start.offset}`);
    add(
      placed,
      isQuote
        ? `shows this ${nameOf(node)} as a plain quote`
        : `does not read this ${nameOf(node)} as it is written`,
    );
  }
  for (const [key, placed] of theirs) {
    if (ours.has(key) || placed.node.type === "paragraph" || explained.has(placed.position.start.line))
      continue;
    add(placed, `takes this for notation (${nameOf(placed.node)})`);
  }
  for (const [key, placed] of ours) {
    const { node } = placed;
    if (node.type !== "paragraph" && node.type !== "heading" && node.type !== "tableCell") continue;
    const twin = theirs.get(key)?.node;
    if (
      (twin && shownText(twin) === shownText(node)) ||
      isExplained(placed, twin && node.type !== "paragraph" ? 0 : 1)
    )
      continue;
    add(placed, `shows the text of this ${nameOf(node)} differently`);
  }
  return found;
}

interface Placed {
  node: Node;
  parent: Parent | undefined;
  position: Position;
}

/** By what a node is and where it starts, which two readings share if they agree. */
function placedNodes({ tree }: Document): Map<string, Placed> {
  const nodes = new Map<string, Placed>();
  walk(tree, (node, parent, file) => {
    if (file !== undefined) return "skip";
    const { position, type } = node;
    if (!position || type === "text" || type === "root") return undefined;
    const key = `${"name" in node ? node.name : type}@${position.start.offset}`;
    if (!nodes.has(key)) nodes.set(key, { node, parent, position });
    return undefined;
  });
  return nodes;
}

function isMember(name: string, parent: Parent | undefined, registry: Registry): boolean {
  if (parent?.type !== "component") return false;
  if (parent.name === "grid") return name === "card" || name === "column";
  return registry.components.get(name)?.parent === parent.name;
}

function changeOf(node: Node, twin: Node): string | undefined {
  if (node.type === "listItem" && twin.type === "listItem" && node.checked !== twin.checked)
    return "does not read this item's check box the same way";
  // Headings are given ids after they are read. One that was written out shows in the text.
  const names = Object.keys(node.props ?? {}).filter((name) => node.type !== "heading" || name !== "id");
  const lost = names.filter(
    (name) => JSON.stringify(node.props?.[name]) !== JSON.stringify(twin.props?.[name]),
  );
  if (lost.includes("kind") && twin.props?.kind)
    return `reads this callout as "${twin.props.kind}", not "${node.props?.kind}"`;
  if (lost.length > 0) return `does not read the ${lost.join(" and ")} of this ${nameOf(node)}`;
  if (node.type === "code" && twin.type === "code" && node.value !== twin.value)
    return "reads the text of this code block differently";
  return undefined;
}

function nameOf(node: Node): string {
  return "name" in node ? `"${node.name}"` : (NAMES[node.type] ?? node.type);
}

function shownText(node: Node): string {
  return textOf(node).replace(/\s+/g, " ").trim();
}
