import type { Node, PropValue } from "@marquetry/core";

/** What a component gave when it was run, in any framework. It is JSON. A string is text. */
export type Element = string | TagElement | BuiltInElement | { slot: number } | { html: string };

export interface TagElement {
  tag: string;
  /** Spelled as in HTML. `true` is a name alone. */
  props: Record<string, string | true>;
  children: Element[];
}

/** One of the tool's own components, by its tag, such as `TabItem`. It becomes ours, as it does in a page. */
export interface BuiltInElement {
  builtIn: string;
  props: Record<string, PropValue>;
  /** The props that hold elements, such as a title with markup. */
  parts?: Record<string, Element[]>;
  children: Element[];
}

export interface Drawing {
  elements: Element[];
  /** The page's own nodes, blocks or inlines, for which `{ slot }` stands by their place here. */
  slots?: Node[][];
}

export function isTag(element: Element | undefined, ...names: string[]): element is TagElement {
  return (
    typeof element === "object" && "tag" in element && (names.length === 0 || names.includes(element.tag))
  );
}

export function isBlank(element: Element): boolean {
  return typeof element === "string" && element.trim() === "";
}
