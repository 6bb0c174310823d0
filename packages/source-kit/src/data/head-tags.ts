import type { HeadTag } from "@marquetry/site-model";
import { dataOf, stringOf } from "./loose-data.ts";

/** Head tags from a tool whose authors put the site's `base` into addresses by hand. */
export function headTagsWithoutBase(
  tags: { tag?: unknown; attrs?: unknown; content?: unknown }[],
  base = "/",
): HeadTag[] {
  const top = `/${base}/`.replace(/\/+/g, "/");
  return tags.flatMap(({ tag, attrs, content }) => {
    if (typeof tag !== "string" || !/^[a-z]+$/.test(tag)) return [];
    const known: NonNullable<HeadTag["attrs"]> = {};
    for (const [name, value] of Object.entries(dataOf(attrs))) {
      if (typeof value === "number" || typeof value === "boolean") known[name] = value;
      if (typeof value !== "string") continue;
      const hasBase = (name === "href" || name === "src") && value.startsWith(top);
      known[name] = hasBase ? value.slice(top.length - 1) : value;
    }
    return [{ tag, attrs: known, content: stringOf(content) }];
  });
}
