import type { Node, PropValue } from "./nodes.ts";

/** A prop as text. A tree read from JSON may hold any value anywhere. */
export function propText(value: PropValue | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

const DEEPEST_VALUE = 256;

/** Whether a value can be turned into text: an object's own `toString`, or very deep nesting, would throw. */
export function isPrintable(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return true;
  if (depth > DEEPEST_VALUE || Object.hasOwn(value, "toString")) return false;
  return Object.values(value).every((inner) => isPrintable(inner, depth + 1));
}

/** The classes that the author gave a node. */
export function classesOf({ props }: Node): string[] {
  return Array.isArray(props?.classes) ? props.classes.map(String) : [];
}
