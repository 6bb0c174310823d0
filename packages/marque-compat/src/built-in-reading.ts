import { type AnyComponent, type Document, type Marquetry, type Node, walk } from "@marquetry/core";
import type { HtmlContext } from "@marquetry/render-html";
import { resolveAddresses } from "./resolve-addresses.ts";

type NodesByOffset = Map<number | undefined, Node>;

/** What a page would have said had the site not defined a tag. It is read again, once, when that is needed. */
export class BuiltInReadings {
  readonly #reader: (without: string) => Marquetry;
  readonly #readings = new WeakMap<Document, Map<string, NodesByOffset>>();

  constructor(reader: (without: string) => Marquetry) {
    this.#reader = reader;
  }

  /** The built-in that `node` overrides, ready to draw. Undefined if it overrides none. */
  find(tag: string, node: AnyComponent, html: HtmlContext): Node | undefined {
    const found = node.position && this.#readingOf(html.document, tag).get(node.position.start.offset);
    if (!found) return undefined;
    const builtIn = structuredClone(found);
    resolveAddresses(builtIn, html);
    keepHeadingIds(node, builtIn);
    return builtIn;
  }

  #readingOf(document: Document, tag: string): NodesByOffset {
    const byTag = this.#readings.get(document) ?? new Map<string, NodesByOffset>();
    this.#readings.set(document, byTag);
    const reading = byTag.get(tag) ?? read(document, this.#reader(tag));
    byTag.set(tag, reading);
    return reading;
  }
}

function read({ source = "", dialect, file, safe }: Document, marquetry: Marquetry): NodesByOffset {
  const found: NodesByOffset = new Map();
  walk(marquetry.parse(source, { dialect, file, safe }).tree, (node) => {
    if (node.type !== "component" && node.type !== "inlineComponent") return;
    if (!marquetry.registry.components.has(node.name)) return;
    if (node.data?.derived !== "neighbours") {
      if (!found.has(node.position?.start.offset)) found.set(node.position?.start.offset, node);
      return;
    }
    // Each member of a group is drawn at its own place, so each gets the group to itself.
    let number = 0;
    for (const member of node.children) {
      if (member.type !== "component") continue;
      if (member.name === "step") {
        number = typeof member.props.number === "number" ? member.props.number : number + 1;
        member.props.number ??= number;
      }
      found.set(member.position?.start.offset, { ...node, type: "component", children: [member] });
    }
  });
  return found;
}

function keepHeadingIds(from: Node, to: Node): void {
  const headings: NodesByOffset = new Map();
  walk(from, (node) => node.type === "heading" && headings.set(node.position?.start.offset, node));
  walk(to, (node) => {
    if (node.type === "heading") node.props = headings.get(node.position?.start.offset)?.props ?? node.props;
  });
}
