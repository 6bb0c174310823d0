import { type Position, walk } from "@marquetry/core";
import type { RenderedPage } from "@marquetry/site-model";

const PRIVATE_OPENER = "<!--- ";

/** A page's text without the `%%comments%%` and `<!--- comments -->` that its author keeps from readers. */
export function publishedSource(text: string, { marquetry, site, file, dialect }: RenderedPage): string {
  if (!text.includes("%%") && !text.includes(PRIVATE_OPENER)) return text;
  const options = {
    file,
    dialect: dialect ?? site.forcedDialect,
    defaultDialect: site.dialect,
    transforms: false,
  };
  const comments: Position[] = [];
  walk(marquetry.parse(text, options).tree, (node) => {
    const isPrivate = node.data?.private || (node.type === "html" && node.value.startsWith(PRIVATE_OPENER));
    if (isPrivate && node.position) comments.push(node.position);
  });
  let kept = "";
  let done = 0;
  for (const { start, end } of comments.sort((left, right) => left.start.offset - right.start.offset)) {
    kept += text.slice(done, start.offset);
    done = end.offset;
  }
  return kept + text.slice(done);
}
