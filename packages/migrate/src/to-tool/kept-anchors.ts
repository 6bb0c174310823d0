import {
  type AnchorRule,
  assignHeadingIds,
  type Block,
  type Component,
  type FootnoteDefinition,
  type Heading,
  type Html,
  type Node,
  type Parent,
  type Root,
  textOf,
  walk,
} from "@marquetry/core";

/** A heading with anything else in it, such as a badge, may be named otherwise than its words suggest. */
const PLAIN = new Set(["heading", "text", "inlineCode", "emphasis", "strong", "link"]);
/** What a tool numbers for its own controls, and the top of a page. */
const TOOL_ID = /^(?:__tabbed_|_top$|page-title$)/;

/** An id with any other sign fits no tool's notation for a heading's id. */
const PINNABLE = /^[\p{L}\p{N}_.:-]+$/u;
/** A footnote that is known by its number has no anchor to rely on. */
const NUMBERED_NOTE = /^fn:|^footnote-\d/;

/** Keeps the anchors that a page had in its old tool, and writes out only those that the new one would not make. */
export class KeptAnchors {
  private readonly explicit = new Set<Node>();

  /** Gives the tree its old ids, so it comes before any heading is added or taken away. */
  constructor(
    private readonly tree: Root,
    private readonly before: AnchorRule,
  ) {
    walk(tree, (node) => {
      if (TOOL_ID.test(String(node.props?.id))) dropId(node);
      if (node.props?.id !== undefined) this.explicit.add(node);
    });
    assignHeadingIds(tree, before);
  }

  pin(after: AnchorRule): void {
    const rule = { slug: after.slug, repeated: after.repeated };
    for (const node of nodesOf(this.tree)) {
      if (node.type === "heading" || node.props?.id === undefined) continue;
      if (node.type === "component" && !TOOL_ID.test(String(node.props.id))) markInside(node);
      const isNamedAlike = after.nameOthers === this.before.nameOthers;
      if (node.type === "footnoteDefinition" && !isNamedAlike && !NUMBERED_NOTE.test(String(node.props.id)))
        markInside(node);
      if (node.type === "component" || !this.explicit.has(node)) dropId(node);
    }
    const headings = nodesOf(this.tree).filter((node): node is Heading => node.type === "heading");
    assignHeadingIds({ type: "root", children: headings }, rule);
    const fresh = headings.map(
      (heading): Heading => ({ ...heading, props: this.explicit.has(heading) ? heading.props : undefined }),
    );
    assignHeadingIds({ type: "root", children: fresh }, rule);
    // Tools differ in whether a pinned heading counts as a repeat, so repeats are pinned together.
    const slugs = headings.map((heading) => rule.slug(textOf(heading), heading));
    const moved = new Set(slugs.filter((_, index) => headings[index]?.props?.id !== fresh[index]?.props?.id));
    for (const [index, heading] of headings.entries()) {
      const isPlain = nodesOf(heading).every(({ type }) => PLAIN.has(type));
      if (isPlain && !moved.has(slugs[index] ?? "") && !this.explicit.has(heading)) dropId(heading);
    }
    markUnpinnable(this.tree);
  }
}

export function anchorElement(id: unknown): Html {
  const escaped = String(id).replace(/[&"<>{}]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return { type: "html", value: `<a id="${escaped}"></a>` };
}

/** Few tools let a step, a tab or a fold have an id, so an element at its start carries it. */
function markInside({ children, props }: Component | FootnoteDefinition): void {
  const start = children.findIndex(({ type }) => type !== "title");
  const first = children[start];
  const element = anchorElement(props?.id);
  if (first?.type === "paragraph")
    first.children.unshift(
      { ...element, value: element.value.slice(0, -4) },
      { type: "html", value: "</a>" },
    );
  else if (first?.type !== "component" || !["tab", "step", "definition-item"].includes(first.name))
    (children as Block[]).splice(start < 0 ? children.length : start, 0, element);
}

function markUnpinnable(parent: Parent): void {
  (parent.children as Node[]) = parent.children.flatMap((node: Node): Node[] => {
    if ("children" in node) markUnpinnable(node);
    const id = node.props?.id;
    if (node.type !== "heading" || id === undefined || PINNABLE.test(String(id))) return [node];
    dropId(node);
    // Tools take a page's title from what opens it.
    return node.depth === 1 ? [node, anchorElement(id)] : [anchorElement(id), node];
  });
}

function dropId(node: Node): void {
  const { id: _id, ...others } = node.props ?? {};
  node.props = node.type === "component" || Object.keys(others).length > 0 ? others : undefined;
}

function nodesOf(top: Node): Node[] {
  const nodes: Node[] = [];
  walk(top, (node) => void nodes.push(node));
  return nodes;
}
