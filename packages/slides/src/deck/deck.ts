import {
  type Block,
  type Document,
  type FootnoteDefinition,
  type FrontMatter,
  isComponent,
  type Marquetry,
  type Node,
  type ParseOptions,
  walk,
} from "@marquetry/core";
import { splitAtBreaks } from "./split.ts";
import { countStops, isComment, revealed } from "./stops.ts";

export interface Slide {
  /** What the audience sees. */
  blocks: Block[];
  notes: Block[];
  /** Where it starts in the deck's file. */
  line: number;
  /** One more than it has stops. */
  steps: number;
}

export interface Deck {
  frontmatter: FrontMatter;
  slides: Slide[];
  document: Document;
  /** Footnotes are page-wide, so any slide may use any of them. */
  footnotes: Map<string, FootnoteDefinition>;
}

/** Reads a deck in any dialect. `---` directly under text ends the slide, and makes no heading. */
export function parseDeck(mq: Marquetry, input: string | Uint8Array, options: ParseOptions = {}): Deck {
  return deckOf(mq.parse(input, { ...options, markdown: { ...options.markdown, dashesAreRules: true } }));
}

function deckOf(document: Document): Deck {
  const footnotes = new Map<string, FootnoteDefinition>();
  walk(document.tree, (node) => {
    if (node.type === "footnoteDefinition" && !footnotes.has(node.identifier))
      footnotes.set(node.identifier, node);
  });
  const slides = splitAtBreaks(document.tree.children).map(slideOf).filter(hasContent);
  return { frontmatter: document.frontmatter, slides, document, footnotes };
}

/** A slide as a page of its own, without notes: all of it, or as far as a step that counts from 0. */
export function slideDocument(deck: Deck, index: number, step = Number.POSITIVE_INFINITY): Document {
  return pageOf(deck, revealed(deck.slides[index]?.blocks ?? [], step));
}

export function notesDocument(deck: Deck, index: number): Document {
  return pageOf(deck, deck.slides[index]?.notes ?? []);
}

function slideOf(written: Block[]): Slide {
  const notes: Block[] = [];
  const blocks = withoutAsides(written, notes);
  return { blocks, notes, line: written[0]?.position?.start.line ?? 1, steps: countStops(blocks) + 1 };
}

/** Leaves out definitions, and moves the notes into `notes`, however deep they stand. */
function withoutAsides<Child extends Node>(nodes: Child[], notes: Block[]): Child[] {
  return nodes.flatMap((node: Node): Node[] => {
    if (node.type === "footnoteDefinition" || node.type === "definition") return [];
    if (!("children" in node)) return [node];
    if (!isComponent(node, "notes"))
      return [{ ...node, children: withoutAsides<Node>(node.children, notes) } as Node];
    for (const child of node.children)
      notes.push(child.type === "title" ? { ...child, type: "paragraph" } : child);
    return [];
  }) as Child[];
}

function hasContent({ blocks, notes }: Slide): boolean {
  return notes.length > 0 || !blocks.every(isComment);
}

function pageOf(deck: Deck, blocks: Block[]): Document {
  const used = new Set<FootnoteDefinition>();
  const collect = (node: Node): void => {
    const footnote = node.type === "footnoteReference" && deck.footnotes.get(node.identifier);
    if (footnote) used.add(footnote);
  };
  for (const block of blocks) walk(block, collect);
  // The set grows as it is read, which takes in the footnotes of footnotes.
  for (const footnote of used) walk(footnote, collect);
  const { file, root, dialect, safe } = deck.document;
  const children = [...blocks, ...used];
  return { tree: { type: "root", children }, frontmatter: {}, diagnostics: [], file, root, dialect, safe };
}
