import type { FrontMatter } from "@marquetry/core";

/** Marque's flat `key = value` lines, which have no lists or tables. A list of words becomes one string. */
export function writeFlatFrontMatter(data: FrontMatter): string {
  const lines = Object.entries(data).flatMap(([key, value]) => {
    const isWords = Array.isArray(value) && value.every((item) => typeof item !== "object");
    const flat = isWords ? value.join(", ") : value;
    return typeof flat === "object" || !/^[\w-]+$/.test(key) ? [] : [`${key} = ${JSON.stringify(flat)}`];
  });
  return ["+++", ...lines, "+++"].join("\n");
}
