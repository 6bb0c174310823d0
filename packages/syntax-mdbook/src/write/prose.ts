import { type Inline, type Node, type Root, walk } from "@marquetry/core";
import { htmlTokens, isPlaceholderTag } from "@marquetry/core/kit";
import { HELPER_START } from "../helper.ts";

const README = /^(?![a-z][\w+.-]*:|\/\/)((?:[^#?]*\/)?)readme\.md(?=$|[#?])/i;

/** mdBook writes a README as `index.html`, but links to it as `README.html`. */
export function linkToIndexes(tree: Root): void {
  walk(tree, (node) => {
    if (node.type === "link" || node.type === "definition") node.url = node.url.replace(README, "$1index.md");
    else if (typeof node.props?.href === "string")
      node.props.href = node.props.href.replace(README, "$1index.md");
  });
}

/** mdBook takes away one backslash on a line, so several code spans that show helpers are written as HTML. */
export function spellOutRepeatedHelpers(tree: Root): void {
  const showsHelper = (node: Node): boolean =>
    node.type === "inlineCode" && node.value.search(HELPER_START) >= 0;
  walk(tree, (parent) => {
    if (!("children" in parent) || parent.children.filter(showsHelper).length < 2) return;
    (parent.children as Inline[]) = (parent.children as Inline[]).flatMap((node): Inline[] =>
      node.type === "inlineCode" && showsHelper(node)
        ? [
            { type: "html", value: "<code>" },
            { type: "text", value: node.value },
            { type: "html", value: "</code>" },
          ]
        : [node],
    );
  });
}

/** A browser would hide the `<Item>` of `List<Item>`. */
export function withPlaceholdersAsText(html: string, unpaired: ReadonlySet<number> | undefined): string {
  if (!unpaired) return html;
  return htmlTokens(html)
    .filter((token) => token.kind === "open" && unpaired.has(token.start) && isPlaceholderTag(token))
    .reduceRight((text, { start }) => `${text.slice(0, start)}&lt;${text.slice(start + 1)}`, html);
}
