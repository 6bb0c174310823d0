import type { Position } from "../diagnostics/position.ts";
import type { CalloutKind } from "./callout-kinds.ts";

export type { Point, Position } from "../diagnostics/position.ts";

export type PropValue = string | number | boolean | null | PropValue[] | { [key: string]: PropValue };

/** What a node means, whatever its spelling. Any node may have `id` and `classes`. */
export type Props = Record<string, PropValue | undefined>;

/** How a node was spelled. Two trees that differ only here and in positions say the same. */
export interface NodeData {
  /** The syntax that read the node. */
  syntax?: string;
  /** The opening and closing markers of a component. */
  markers?: { open: Position; close?: Position };
  /** On an include: the file in which its children are positioned. */
  file?: string;
  /** On an HTML comment: it stands for source that the author's tool keeps out of the built page. */
  unpublished?: boolean;
  /** On a heading or step: a second anchor, by its rule's `earlier`. */
  earlierId?: string;
  /** On a heading whose components were drawn: its content as written, of which its anchor is made. */
  writtenAs?: Inline[];
  /** On a callout with no title: the kind whose word labels it, where that is not its own. */
  labelKind?: CalloutKind;
  /** On a footnote or a reference to it: its label as written, where that is not its identifier. */
  label?: string;
  [note: string]: unknown;
}

interface NodeOf<Type extends string> {
  type: Type;
  props?: Props;
  data?: NodeData;
  position?: Position;
}

interface ParentOf<Type extends string, Child> extends NodeOf<Type> {
  children: Child[];
}

interface LiteralOf<Type extends string> extends NodeOf<Type> {
  value: string;
}

export interface Root extends ParentOf<"root", Block> {}
export interface Paragraph extends ParentOf<"paragraph", Inline> {}
export interface Blockquote extends ParentOf<"blockquote", Block> {}
export interface ThematicBreak extends NodeOf<"thematicBreak"> {}
export interface Html extends LiteralOf<"html"> {}
export interface MathBlock extends LiteralOf<"math"> {}

/** `props.toc` is false on a heading that the page's outline leaves out. */
export interface Heading extends ParentOf<"heading", Inline> {
  depth: 1 | 2 | 3 | 4 | 5 | 6;
}

export interface List extends ParentOf<"list", ListItem> {
  ordered: boolean;
  start: number | null;
  /** Whether a blank line stands between any two items. */
  spread: boolean;
}

export interface ListItem extends ParentOf<"listItem", Block> {
  checked: boolean | null;
  /** Whether a blank line stands between any two of the item's blocks. */
  spread: boolean;
}

/** `value` has no final line end. `meta` is what follows the language and was not read into `props`. */
export interface Code extends LiteralOf<"code"> {
  lang: string | null;
  meta?: string;
}

export type Alignment = "left" | "center" | "right" | null;

export interface Table extends ParentOf<"table", TableRow> {
  align: Alignment[];
}
export interface TableRow extends ParentOf<"tableRow", TableCell> {}
export interface TableCell extends ParentOf<"tableCell", Inline> {}

/** Links that use a definition are already resolved: they are `link` nodes with `data.reference`. */
export interface Definition extends NodeOf<"definition"> {
  identifier: string;
  url: string;
  title: string | null;
}

export interface FootnoteDefinition extends ParentOf<"footnoteDefinition", Block> {
  identifier: string;
}

/** The first child of a component, when the author wrote a title or label. */
export interface Title extends ParentOf<"title", Inline> {}

export interface Component extends ParentOf<"component", Block> {
  name: string;
  props: Props;
}

export interface InlineComponent extends ParentOf<"inlineComponent", Inline> {
  name: string;
  props: Props;
}

/** A soft line break is a `\n` in `value`. */
export interface Text extends LiteralOf<"text"> {}
export interface InlineCode extends LiteralOf<"inlineCode"> {}
export interface InlineMath extends LiteralOf<"inlineMath"> {}
export interface Emphasis extends ParentOf<"emphasis", Inline> {}
export interface Strong extends ParentOf<"strong", Inline> {}
export interface Delete extends ParentOf<"delete", Inline> {}
export interface Break extends NodeOf<"break"> {}

/** `url` is as the author meant it: escapes are resolved, and nothing is percent-encoded. */
export interface Link extends ParentOf<"link", Inline> {
  url: string;
  title: string | null;
}

export interface Image extends NodeOf<"image"> {
  url: string;
  title: string | null;
  alt: string;
}

export interface FootnoteReference extends NodeOf<"footnoteReference"> {
  identifier: string;
}

export type Block =
  | Paragraph
  | Heading
  | ThematicBreak
  | Blockquote
  | List
  | Code
  | MathBlock
  | Html
  | Table
  | Definition
  | FootnoteDefinition
  | Component
  | Title;

export type Inline =
  | Text
  | Emphasis
  | Strong
  | Delete
  | InlineCode
  | InlineMath
  | Break
  | Link
  | Image
  | Html
  | FootnoteReference
  | InlineComponent;

export type Node = Root | Block | Inline | ListItem | TableRow | TableCell;
export type Parent = Extract<Node, { children: unknown }>;
export type AnyComponent = Component | InlineComponent;
