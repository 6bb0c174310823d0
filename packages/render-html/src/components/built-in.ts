import {
  type AnyComponent,
  type Component,
  type InlineComponent,
  type Registry,
  textOf,
} from "@marquetry/core";
import type { HtmlContext } from "../context.ts";
import { drawCallout } from "./callout.ts";
import { drawCard } from "./card.ts";
import * as content from "./content.ts";
import { drawDemo } from "./demo.ts";
import { drawFiletree } from "./filetree.ts";
import { drawBadge, drawButton, drawNamedIcon, drawWikilink, inTag, type Label } from "./inline.ts";
import { drawKeys } from "./kbd.ts";
import * as layout from "./layout.ts";
import * as media from "./media.ts";
import { element } from "./parts.ts";
import { drawStep, drawSteps } from "./steps.ts";
import { drawTab, drawTabs } from "./tabs.ts";
import { drawToc } from "./toc.ts";
import { drawUnknownHead, drawUnknownPhrase, showsNothing } from "./unknown.ts";

type BlockDrawing = (node: Component, html: HtmlContext) => string;
type PhraseDrawing = (node: AnyComponent, html: HtmlContext, label: Label) => string;

const BLOCKS = new Map<string, BlockDrawing>([
  ["callout", drawCallout],
  ["tabs", drawTabs],
  ["tab", drawTab],
  ["steps", drawSteps],
  ["step", drawStep],
  ["details", content.drawDetails],
  ["notes", content.drawNotes],
  ["terminal", content.drawTerminal],
  ["checklist", content.drawChecklist],
  ["filetree", drawFiletree],
  ["field", content.drawField],
  ["definitions", content.drawDefinitions],
  ["definition-item", content.drawDefinitionItem],
  ["abbreviation", drawContents],
  ["toc", drawToc],
  ["include", drawContents],
  ["grid", layout.drawGrid],
  ["card", drawCard],
  ["column", layout.drawColumn],
  ["hero", layout.drawHero],
  ["section", layout.drawSection],
  ["container", layout.drawContainer],
  ["stat", layout.drawStat],
  ["divider", layout.drawDivider],
  ["actions", layout.drawActions],
  ["demo", drawDemo],
  ["figure", media.drawFigure],
]);

/** These are valid both inside a line and as blocks. */
const PHRASES = new Map<string, PhraseDrawing>([
  ["badge", drawBadge],
  ["kbd", drawKeys],
  ["button", drawButton],
  ["icon", drawNamedIcon],
  ["wikilink", drawWikilink],
  ["mark", inTag("mark")],
  ["insert", inTag("ins")],
  ["sub", inTag("sub")],
  ["sup", inTag("sup")],
  ["video", media.drawVideo],
  ["iframe", media.drawIframe],
  ["link-preview", media.drawLinkPreview],
  ["repo", media.drawRepo],
]);

export function drawBuiltIn(node: AnyComponent, html: HtmlContext, registry: Registry): string {
  const definition = registry.components.get(node.name);
  if (!definition) return drawUnknown(node, html);
  if (node.type === "inlineComponent") return drawInLine(node, html);

  const drawPhrase = PHRASES.get(node.name);
  if (!drawPhrase) return (BLOCKS.get(node.name) ?? drawContents)(node, html);

  // Written as a block, a phrase is labelled by its title or first paragraph. Other blocks follow it.
  const [first] = node.children;
  const labelled = first?.type === "title" || first?.type === "paragraph";
  const label = labelled
    ? { html: html.render(first.children), text: textOf(first) }
    : { html: "", text: "" };
  const phrase = drawPhrase(node, html, label);
  const rest = html.render(node.children.slice(labelled ? 1 : 0));
  return (definition.inline ? `<p>${phrase}</p>` : phrase) + (rest && `\n${rest}`);
}

/** A block component stands in a line where no block can, as in a table cell. */
function drawInLine(node: InlineComponent, html: HtmlContext): string {
  const label = { html: lineOf(html), text: textOf(node) };
  const drawPhrase = PHRASES.get(node.name);
  if (drawPhrase) return drawPhrase(node, html, label);
  if (!BLOCKS.has(node.name)) return wrapIfNamed("span", label.html, html);
  const tag = node.props.href === undefined ? "span" : "a";
  const head = node.name === "field" ? content.drawFieldHead(node, html) : "";
  const line = [head, label.html].filter(Boolean).join(" ");
  return `<${tag}${html.attributes(`mq-${node.name}-inline`, { href: node.props.href })}>${line}</${tag}>`;
}

function drawUnknown(node: AnyComponent, html: HtmlContext): string {
  const attributes = html.attributes(`mq-unknown mq-${node.name}`);
  const isInline = node.type === "inlineComponent";
  const inner = isInline
    ? drawUnknownPhrase(node, lineOf(html), html)
    : drawUnknownHead(node, html) + html.body();
  if (showsNothing(inner)) return wrapIfNamed(isInline ? "span" : "div", inner.trim(), html);
  return isInline ? `<span${attributes}>${inner}</span>` : `<div${attributes}>\n${inner}</div>`;
}

function drawContents(_node: Component, html: HtmlContext): string {
  return wrapIfNamed("div", element("p", "mq-title", html.title()) + html.body(), html);
}

/** Keeps the author's id and classes. */
function wrapIfNamed(tag: string, inner: string, html: HtmlContext): string {
  const attributes = html.attributes();
  return attributes ? `<${tag}${attributes}>${inner}</${tag}>` : inner;
}

function lineOf(html: HtmlContext): string {
  return [html.title(), html.body()].filter(Boolean).join(" ");
}
