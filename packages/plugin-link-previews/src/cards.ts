import { type AnyComponent, type Root, walk } from "@marquetry/core";

interface LinkPreview {
  title: string;
  description: string;
  /** The URL of the picture's copy in the site. */
  image?: string | undefined;
}

/** By the address as written. */
export type LinkPreviews = Record<string, LinkPreview>;

/** Where the pictures are copied to, from the top of the built site. */
export const PICTURES = "marquetry/previews/";

export interface PreviewCard {
  node: AnyComponent;
  address: string;
  /** Set if the card comes from an included file. */
  file: string | undefined;
}

export function previewCardsIn(tree: Root): PreviewCard[] {
  const cards: PreviewCard[] = [];
  walk(tree, (node, _parent, file) => {
    if (node.type !== "component" && node.type !== "inlineComponent") return;
    const address = node.props.href;
    if (node.name === "link-preview" && typeof address === "string") cards.push({ node, address, file });
  });
  return cards;
}

/** Fills in, in place, what the author left out of each card. */
export function fillPreviewCards(tree: Root, previews: LinkPreviews): void {
  for (const { node, address } of previewCardsIn(tree)) {
    const preview = Object.hasOwn(previews, address) && previews[address];
    if (!preview) continue;
    if (preview.description) node.props.description ??= preview.description;
    if (preview.image) node.props.image ??= preview.image;
    if (!preview.title || node.children.length > 0) continue;
    const text = { type: "text", value: preview.title } as const;
    if (node.type === "component") node.children.push({ type: "title", children: [text] });
    else node.children.push(text);
  }
}
