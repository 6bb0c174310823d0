import { decodeEntities } from "@marquetry/core/kit";
import { stringOf } from "./loose-data.ts";

/** The words of a label that a tool reads as HTML. Undefined if it has none. */
export function htmlText(value: unknown): string | undefined {
  const withoutTags = stringOf(value)?.replace(/<(script|style|svg)\b.*?<\/\1>|<\/?[a-z!][^<>]*>/gis, "");
  return (withoutTags && decodeEntities(withoutTags).replace(/\s+/g, " ").trim()) || undefined;
}
