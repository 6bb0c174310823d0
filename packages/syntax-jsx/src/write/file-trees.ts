import { type Block, bodyOf, type Component, isComponent, type Root, titleOf, walk } from "@marquetry/core";

/** Leaves one bullet list in each file tree, and puts its caption and prose around it. */
export function bareFileTrees(tree: Root): void {
  walk(tree, (parent) => {
    if (!("children" in parent) || !parent.children.some((child) => isComponent(child, "filetree"))) return;
    (parent.children as Block[]) = (parent.children as Block[]).flatMap((child) =>
      isComponent(child, "filetree") ? takenApart(child) : [child],
    );
  });
}

function takenApart(filetree: Component): Block[] {
  const title = titleOf(filetree);
  const blocks = bodyOf(filetree).map((block): Block => {
    if (block.type !== "list") return block;
    // Without their places, numbered items cannot keep their markers.
    const items = block.children.map((item) => ({ ...item, position: undefined }));
    const list = block.ordered ? { ...block, ordered: false, start: null, children: items } : block;
    return { ...filetree, children: [list] };
  });
  if (title) blocks.unshift({ type: "paragraph", children: [{ type: "strong", children: title.children }] });
  return blocks;
}
