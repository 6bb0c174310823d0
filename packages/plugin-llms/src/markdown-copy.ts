import { type Node, type Position, walk } from "@marquetry/core";
import type { RenderedPage } from "@marquetry/site-model";
import { outputFileOf } from "@marquetry/source-kit";

const PRIVATE_OPENER = "<!--- ";

/** Where a page's Markdown copy is: beside its HTML, under the same name. */
export function markdownUrlOf(url: string): string {
  return `/${outputFileOf(url).replace(/\.html?$/, "")}.md`;
}

/** A page's text without the `%%comments%%` and `<!--- comments -->` that its author keeps from readers. */
export function markdownCopyOf({ document, marquetry, site, file, dialect }: RenderedPage): string {
  const text = document.source;
  // A page that was given as a tree has no text.
  if (text === undefined) return marquetry.render(document, "markdown", { dialect: "github" }).output;
  if (document.tree.data?.drawn) {
    const drawn = { ...document, tree: withoutPrivate(document.tree), source: undefined };
    return marquetry.render(drawn, "markdown", { dialect: "github", inlineIncludes: true }).output;
  }
  if (!text.includes("%%") && !text.includes(PRIVATE_OPENER)) return text;

  const options = {
    file,
    dialect: dialect ?? site.forcedDialect,
    defaultDialect: site.dialect,
    transforms: false,
  };
  const comments: Position[] = [];
  walk(marquetry.parse(text, options).tree, (node) => {
    if (isPrivate(node) && node.position) comments.push(node.position);
  });
  let kept = "";
  let done = 0;
  for (const { start, end } of comments.sort((left, right) => left.start.offset - right.start.offset)) {
    kept += text.slice(done, start.offset);
    done = end.offset;
  }
  return kept + text.slice(done);
}

function isPrivate(node: Node): boolean {
  return Boolean(node.data?.private) || (node.type === "html" && node.value.startsWith(PRIVATE_OPENER));
}

function withoutPrivate<Subject extends Node>(node: Subject): Subject {
  if (!("children" in node)) return node;
  const children: Node[] = node.children;
  return { ...node, children: children.filter((child) => !isPrivate(child)).map(withoutPrivate) };
}
