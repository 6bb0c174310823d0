import type { Root } from "@marquetry/core";
import { plainAnchors } from "@marquetry/core/kit";
import type { Hero } from "@marquetry/site-model";
import { htmlText } from "@marquetry/source-kit";

/** The hero is the page's heading, so none is added below it. The theme gives it no anchor. */
export function leaveTitleToHero({ children }: Root, { name, text }: Hero): void {
  const [first] = children;
  if (first?.type === "heading" && first.depth === 1 && !first.position) children.shift();
  const id = plainAnchors.slug(htmlText(name ?? text) ?? "", { type: "heading", depth: 1, children: [] });
  if (id) children.unshift({ type: "html", value: `<a id="${id}"></a>` });
}
