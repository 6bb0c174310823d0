import {
  type Blockquote,
  type Component,
  type Dialect,
  type Document,
  isComponent,
  type Node,
  type Position,
  walk,
} from "@marquetry/core";
import { Lines } from "../lines.ts";

/** A `>` block of the page, whether or not its dialect took it for an alert. */
export interface Quote {
  node: Blockquote | Component;
  position: Position;
  isAlert: boolean;
  /** How many `>` each of its lines should have. */
  depth: number;
  /** Its first line after the `>` and any spaces. */
  head: string;
  headStart: number;
  /** Set if the head starts with a well-formed `[!kind]`. `rest` is what follows on the line. */
  marker?: { kind: string; rest: string };
  lines: Lines;
}

const MARKER = /^\[!([\p{L}\p{N}_-]+)(\|[^\]]*)?\](?![(:]|\[(?!!))(.*)$/u;

const known = new WeakMap<Document, Quote[]>();

/** None where the dialect has no alerts: there a marker is only text. */
export function quotesOf(document: Document, dialect: Dialect): Quote[] {
  if (!dialect.syntaxes.alerts || document.source === undefined) return [];
  const quotes = known.get(document) ?? findQuotes(document, new Lines(document.source));
  known.set(document, quotes);
  return quotes;
}

export function isAlert(node: Node): node is Component {
  return isComponent(node, "callout") && node.data?.syntax === "alerts";
}

/** Whether the dialect reads only what GitHub shows. */
export function isStrict(dialect: Dialect): boolean {
  return dialect.syntaxes.alerts?.strict === true;
}

function findQuotes({ tree }: Document, lines: Lines): Quote[] {
  const quotes: Quote[] = [];
  const depths = new Map<Node | undefined, number>();
  walk(tree, (node, parent, file) => {
    if (file !== undefined || node.type === "paragraph") return "skip";
    const outer = depths.get(parent) ?? 0;
    depths.set(node, outer);
    if (!node.position || (node.type !== "blockquote" && !isAlert(node))) return undefined;
    depths.set(node, outer + 1);

    const { position } = node;
    const line = lines.at(position.start.line);
    const [, lead, head] =
      /^(\s*>[ \t]{0,4})(.*)$/.exec(line?.text.slice(position.start.column - 1) ?? "") ?? [];
    if (lead === undefined || head === undefined) return undefined;
    const [, kind, metadata = "", rest = ""] = MARKER.exec(head) ?? [];
    quotes.push({
      node,
      position,
      isAlert: isAlert(node),
      depth: outer + 1,
      head: head.trimEnd(),
      headStart: position.start.offset + lead.length,
      marker: kind ? { kind, rest: (metadata + rest).trim().replace(/^\\$/, "") } : undefined,
      lines,
    });
    return undefined;
  });
  return quotes;
}
