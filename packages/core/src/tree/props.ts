import type { Node, PropValue } from "./nodes.ts";

/** A prop as text. A tree read from JSON may hold any value anywhere. */
export function propText(value: PropValue | undefined): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** The classes that the author gave a node. */
export function classesOf({ props }: Node): string[] {
  return Array.isArray(props?.classes) ? props.classes.map(String) : [];
}
