import { type Block, type Component, type Inline, type Props, type Root, walk } from "@marquetry/core";
import { writeYaml } from "@marquetry/core/internal";
import type { SourcePage } from "../source.ts";

export const words = (value: string): Inline[] => [{ type: "text", value }];
export const paragraph = (children: Inline[]): Block => ({ type: "paragraph", children });
export const titleHeading = (children: Inline[], id: string): Block => ({
  type: "heading",
  depth: 1,
  children,
  props: { id },
});

export function component(name: string, props: Props, children: Block[], title?: Inline[]): Component {
  return {
    type: "component",
    name,
    props,
    children: title ? [{ type: "title", children: title }, ...children] : children,
  };
}

/** A page that the tool makes up. It has only front matter, from which its source draws it. */
export function madeUpPage(page: SourcePage, frontmatter: Props = {}): SourcePage {
  const { title, description } = page;
  return {
    ...page,
    editUrl: "",
    generated: `---\n${writeYaml({ title, description, ...frontmatter } as Props)}---\n`,
  };
}

/** Changes the addresses of a page's links, images and components. `file` is that of an included page. */
export function rewriteAddresses(tree: Root, rewrite: (address: string, file?: string) => string): void {
  walk(tree, (node, _parent, file) => {
    if (node.type === "link" || node.type === "image") node.url = rewrite(node.url, file);
    else if (typeof node.props?.href === "string") node.props.href = rewrite(node.props.href, file);
  });
}
