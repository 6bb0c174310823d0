import { type Marquetry, type Position, walk } from "@marquetry/core";
import type { Site } from "../site/load-site.ts";

/** A page's Markdown without the `%%comments%%` that its author keeps from readers. */
export function withoutPrivateComments(text: string, file: string, site: Site, marquetry: Marquetry): string {
  if (!text.includes("%%")) return text;
  const options = { file, dialect: site.forcedDialect, defaultDialect: site.dialect, transforms: false };
  const comments: Position[] = [];
  walk(marquetry.parse(text, options).tree, (node) => {
    if (node.data?.private && node.position) comments.push(node.position);
  });
  let kept = "";
  let done = 0;
  for (const { start, end } of comments.sort((left, right) => left.start.offset - right.start.offset)) {
    kept += text.slice(done, start.offset);
    done = end.offset;
  }
  return kept + text.slice(done);
}
