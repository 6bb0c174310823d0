import {
  type InlineRule,
  isComponent,
  type Node,
  type Parent,
  type Reader,
  type Syntax,
  walk,
} from "@marquetry/core";

const NAME = "cross-references";
/** Only what names a Python object, so that `grid[0][1]` stays prose. */
const DOTTED_NAME = /\[([A-Za-z_]\w*(?:\.\w+)+)?\]/y;
const NAME_AS_LABEL = /^(?:`([A-Za-z_][\w.]*)`|([A-Za-z_]\w*(?:\.\w+)+))$/;

const UNRESOLVED = {
  id: "component-unknown",
  message: "Cross-references to Python objects outside the page are not looked up. Only their text is kept.",
  hint: "To keep a link, give it an address: `[Cart](api.md#shop.Cart)`.",
};

/** The autorefs plugin's `[the cart][shop.Cart]` and `[shop.Cart][]`. */
export const crossReferences: Syntax = {
  name: NAME,
  auto: false,
  reader: () => ({ inlines: [reference], finish: unlinkUnresolved }),
};

const reference: InlineRule = {
  triggers: "[",
  read(start, context) {
    const { source } = context;
    const labelEnd = context.labelEnd(start);
    if (labelEnd < 0) return undefined;
    DOTTED_NAME.lastIndex = labelEnd + 1;
    const [written, named] = DOTTED_NAME.exec(source) ?? [];
    if (written === undefined) return undefined;

    const end = labelEnd + 1 + written.length;
    const content = { start: start + 1, end: labelEnd };
    const [, inCode, bare] = NAME_AS_LABEL.exec(source.slice(content.start, content.end)) ?? [];
    const name = named ?? inCode ?? bare;
    if (name === undefined || end > context.end || context.link(start)) return undefined;
    return { end, content, node: { type: "link", url: `#${name}`, title: null, children: [] } };
  },
};

const unlinkUnresolved: Reader["finish"] = ({ tree }, context) => {
  const anchors = new Set<string>();
  const holders = new Map<Parent, string | undefined>();
  walk(tree, (node, parent, file) => {
    if (isComponent(node, "mkdocstrings")) anchors.add(`#${node.props.id}`);
    if (node.data?.syntax === NAME && parent) holders.set(parent, file);
  });
  for (const [holder, file] of holders) {
    (holder.children as Node[]) = holder.children.flatMap((node): Node[] => {
      if (node.type !== "link" || node.data?.syntax !== NAME || anchors.has(node.url)) return [node];
      context.report(UNRESOLVED, node, file);
      // The mark keeps a writer from copying the notation into a dialect that would show it.
      // A site that knows its Python links the name again.
      const mark = { syntax: NAME, objectName: node.url.slice(1) };
      return node.children.map((child) => ({ ...child, data: { ...mark, ...child.data } }));
    });
  }
};
