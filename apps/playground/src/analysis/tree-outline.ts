import type { Document, Node } from "@marquetry/core";
import type { ColouredText } from "./messages.ts";

const NOT_FIELDS = new Set(["type", "name", "value", "children", "props", "position", "data"]);

/** The tree with one node a line: its type, its fields and props, and where it starts. */
export function outlineOfTree({ tree, frontmatter }: Document): ColouredText {
  const outline: ColouredText = { text: "", spans: [] };

  function write(text: string, token?: string): void {
    const from = outline.text.length;
    outline.text += text;
    if (token) outline.spans.push({ from, to: from + text.length, classes: `token ${token}` });
  }

  function writeFields(fields: [string, unknown][]): void {
    for (const [key, value] of fields) {
      if (value === undefined || value === null) continue;
      write(` ${key}=`, "property");
      write(JSON.stringify(value), "number");
    }
  }

  function writeNode(node: Node, depth: number): void {
    write("  ".repeat(depth));
    write(node.type, "function");
    if ("name" in node) write(` ${node.name}`, "keyword bold");
    writeFields(Object.entries(node).filter(([key]) => !NOT_FIELDS.has(key)));
    writeFields(Object.entries(node.props ?? {}));
    if ("value" in node) write(` ${JSON.stringify(node.value)}`, "string");
    if (node.position) write(` ${node.position.start.line}:${node.position.start.column}`, "comment");
    write("\n");
    if ("children" in node) for (const child of node.children) writeNode(child, depth + 1);
  }

  if (Object.keys(frontmatter).length > 0) {
    write("frontmatter", "function");
    writeFields(Object.entries(frontmatter));
    write("\n");
  }
  writeNode(tree, 0);
  return outline;
}
