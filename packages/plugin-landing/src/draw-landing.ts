import { type Block, type Heading, type Node, type Root, textOf, walk } from "@marquetry/core";
import type { Hero, ParsedPage } from "@marquetry/site-model";
import { featureGrid } from "./features.ts";
import { heroBlock } from "./hero.ts";
import { placeInFrontMatter } from "./places.ts";

const STYLES = new URL("../assets/landing.css", import.meta.url);

/** Puts the page's hero and features before its own content, as ordinary nodes. */
export function drawLanding({ landing, tree, title, document, addAsset }: ParsedPage): void {
  if (!landing || hasHero(tree)) return;
  const { hero, features = [] } = landing;
  if (landing.body !== undefined) tree.children = landing.body ? [{ type: "html", value: landing.body }] : [];
  const blocks: Block[] = [];
  if (hero) blocks.push(heroBlock(hero, title, takeTitle(tree, hero, document.frontmatter.title)));
  if (features.length > 0) blocks.push(featureGrid(features));
  if (blocks.length === 0) return;

  placeInFrontMatter(blocks, document);
  const followsTitle = !hero && isTitle(tree.children[0]);
  tree.children.splice(followsTitle ? 1 : 0, 0, ...blocks);
  addAsset({ file: STYLES });
}

function hasHero(tree: Root): boolean {
  let found = false;
  walk(tree, (node) => {
    found ||= node.type === "component" && node.name === "hero";
  });
  return found;
}

const isTitle = (node: Node | undefined): node is Heading => node?.type === "heading" && node.depth === 1;

/** The hero takes the place of a title from the front matter. Any other stays, or heads the hero. */
function takeTitle(tree: Root, { name, text }: Hero, pageTitle: unknown): Heading | undefined {
  const [first] = tree.children;
  if (!isTitle(first)) return undefined;
  const isOwn = first.position !== undefined && textOf(first).trim() !== pageTitle;
  if (isOwn && (name || text)) return undefined;
  tree.children.shift();
  return first;
}
