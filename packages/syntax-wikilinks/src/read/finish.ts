import { type Document, type FootnoteDefinition, type Node, type Parent, walk } from "@marquetry/core";
import { takeSize } from "./links.ts";
import { BLOCK_ID, INLINE_FOOTNOTE } from "./marks.ts";

/** Gives block ids to their blocks, inline footnotes their definitions, and images their sizes. */
export function finishPage({ tree }: Document): void {
  const taken = new Set<string>();
  const notes: Node[] = [];
  walk(tree, (node) => {
    if (node.type === "footnoteDefinition") taken.add(node.identifier.toLowerCase());
    else if (node.type === "image") takeSize(node);
    else if (node.type === "inlineComponent" && node.name === INLINE_FOOTNOTE) notes.push(node);
    if ("children" in node) placeBlockIds(node);
  });

  let number = 0;
  for (const note of notes) {
    do number++;
    while (taken.has(`note-${number}`));
    tree.children.push(toFootnote(note as Parent, `note-${number}`));
  }
}

/** Turns the stand-in into a reference, in place, and returns the definition. */
function toFootnote(note: Parent, identifier: string): FootnoteDefinition {
  const paragraph = { type: "paragraph", children: note.children } as FootnoteDefinition["children"][number];
  for (const key of ["name", "props", "children", "data"]) Reflect.deleteProperty(note, key);
  Object.assign(note, { type: "footnoteReference", identifier });
  return { type: "footnoteDefinition", identifier, children: [paragraph] };
}

function placeBlockIds(parent: Parent): void {
  if (!parent.children.some(endsWithId)) return;
  const kept: Node[] = [];
  for (const child of parent.children) {
    const id = takeId(child);
    const above = kept.at(-1);
    // On a line of its own, an id names the block above.
    const namesAbove = id !== undefined && child.type === "paragraph" && child.children.length === 0 && above;
    const opensItem = parent.type === "listItem" && !above;
    const named = namesAbove || (opensItem ? parent : child);
    if (id !== undefined) named.props = { ...named.props, id };
    if (!namesAbove) kept.push(child);
    else if (above?.position && child.position)
      above.position = { ...above.position, end: child.position.end };
  }
  (parent.children as Node[]) = kept;
}

function endsWithId(node: Node): boolean {
  const last = "children" in node ? node.children.at(-1) : undefined;
  return last?.type === "inlineComponent" && last.name === BLOCK_ID;
}

function takeId(node: Node): string | undefined {
  if (!("children" in node) || !endsWithId(node)) return undefined;
  const id = String(node.children.pop()?.props?.id);
  const last = node.children.at(-1);
  if (last?.type === "text") last.value = last.value.trimEnd();
  if (last?.type === "break" || (last?.type === "text" && last.value === "")) node.children.pop();
  return id;
}
