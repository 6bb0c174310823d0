import type { Props } from "@marquetry/core";

/** ` .a .b` for the given modifiers and a node's classes. What the grammar cannot hold is left out. */
export function modifiers(props: Props, ...first: unknown[]): string {
  const all = [...first, ...(Array.isArray(props.classes) ? props.classes : [])];
  return all
    .flatMap((word) => (typeof word === "string" && /^[\w-]+$/.test(word) ? [` .${word}`] : []))
    .join("");
}

/** ` "name"`. There are no escapes, so a name with both kinds of quote gets curly ones. */
export function quotedName(text: string): string {
  const line = text.replaceAll("\n", " ");
  if (line === "") return "";
  if (line.includes('"') && !line.includes("'")) return ` '${line}'`;
  return ` "${line.replaceAll('"', "”")}"`;
}
