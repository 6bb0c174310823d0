import { onOneLine } from "@marquetry/core/kit";

export function escapeAttribute(text: string): string {
  return onOneLine(text).replaceAll("&", "&amp;").replaceAll('"', "&quot;");
}
