import type { AnyComponent, Document, Node, Parent, Problem, PropValue } from "@marquetry/core";
import type { ContentWords } from "@marquetry/words/content";

/** `true` writes the bare name. `false`, `null` and `undefined` leave the attribute out. */
export type Attributes = Record<string, PropValue | undefined>;

/** Returns a component's HTML. For an `inlineComponent`, that must be allowed inside a paragraph. */
export type HtmlDrawing = (node: AnyComponent, html: HtmlContext) => string;

/** What a drawing works with. Every function returns HTML that is ready to be joined. */
export interface HtmlContext {
  /** The component's title, or "" if it has none. */
  title(): string;
  /** The component's children, without the title. */
  body(): string;
  /** Any nodes, drawn as children of the component. */
  render(nodes: Node | readonly Node[]): string;
  /** A value as text, for content or for an attribute in double quotes. */
  escape(value: PropValue | undefined): string;
  /** An address for an attribute in double quotes, or "" if safe mode refuses it. */
  url(address: PropValue | undefined): string;
  /** Where a link that is written as in the page leads in the built site. Not HTML: pass it on to `url`. */
  resolve(address: string): string;
  /**
   * The attributes of the component's outer element, each after a space: the author's id and classes,
   * your `classes`, and `more`. Give `more` raw values: they are escaped, and `href` and `src` are checked.
   */
  attributes(classes?: string, more?: Attributes): string;
  /** One of the built-in words, in the page's language. Not HTML: pass it on to `escape`. */
  readonly words: ContentWords;
  /** An id that nothing else on the page has. */
  uniqueId(): string;
  /** Reports a problem at the component. */
  report(problem: Problem): void;
  readonly document: Document;
  readonly parent: Parent;
  /** The component and its neighbours. It stands at `index`. */
  readonly siblings: readonly Node[];
  readonly index: number;
}
