import {
  type Block,
  bodyOf,
  type Component,
  type Document,
  type Inline,
  isComponent,
  meaningOf,
  titleOf,
} from "@marquetry/core";
import { isRecord } from "@marquetry/core/kit";
import { drawHomePage } from "../read/home-page.ts";

type Fields = Record<string, unknown>;

/** Moves the hero and cards that open a home page into its front matter, if they are drawn the same from there. */
export function foldHomePage(document: Document): void {
  const { tree, frontmatter } = document;
  if (frontmatter.layout !== "home") return;
  const fold = (key: string, value: unknown): void => {
    const drawn: Document = {
      ...document,
      tree: { type: "root", children: [] },
      frontmatter: { layout: "home", [key]: value } as Document["frontmatter"],
    };
    drawHomePage(drawn);
    const [first, again] = [tree.children[0], drawn.tree.children[0]].map((node) => node && spelledOut(node));
    if (first !== again || key in frontmatter) return;
    Object.assign(frontmatter, JSON.parse(JSON.stringify({ [key]: value })));
    tree.children.shift();
  };
  if (isComponent(tree.children[0], "hero")) fold("hero", heroFields(tree.children[0]));
  if (isComponent(tree.children[0], "grid")) fold("features", tree.children[0].children.map(featureFields));
}

/** A node's meaning as text, whatever the order of its keys. */
function spelledOut(node: Block): string {
  return JSON.stringify(meaningOf(node), (_key, value: unknown) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value,
  );
}

function heroFields(hero: Component): Fields {
  const fields: Fields = {};
  for (const block of hero.children) {
    const [first] = block.type === "paragraph" ? block.children : [];
    if (block.type === "heading") fields.name = htmlOf(block.children);
    else if (first?.type === "image") fields.image = { src: first.url, alt: first.alt };
    else if (first?.type === "strong") fields.text = htmlOf(first.children);
    else if (block.type === "paragraph") fields.tagline = htmlOf(block.children);
    else if (isComponent(block, "actions")) fields.actions = block.children.flatMap(actionsIn);
  }
  return fields;
}

function actionsIn(row: Block): Fields[] {
  return (row.type === "paragraph" ? row.children : []).flatMap((button) => {
    if (button.type !== "inlineComponent") return [];
    const theme = button.props.variant === "primary" ? "brand" : "alt";
    return { theme, text: htmlOf(button.children), link: button.props.href };
  });
}

function featureFields(card: Block): Fields {
  if (!isComponent(card, "card")) return {};
  const label = titleOf(card)?.children ?? [];
  const icon = label[0]?.type === "image" ? { src: label[0].url, alt: label[0].alt } : undefined;
  const [details, linkText] = bodyOf(card).map((block) =>
    block.type === "paragraph" ? htmlOf(block.children) : "",
  );
  return { icon, title: htmlOf(label).trim(), details, link: card.props.href, linkText };
}

function htmlOf(nodes: Inline[]): string {
  const pieces = nodes.map((node) => {
    if (node.type === "html") return node.value;
    return node.type === "text" ? node.value.replace(/&(?=#?\w+;)/g, "&amp;").replaceAll("<", "&lt;") : "";
  });
  return pieces.join("");
}
