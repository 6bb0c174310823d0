import type { AnyComponent, Component, InlineComponent } from "@marquetry/core";
import { propText, unknownTexts } from "@marquetry/core/kit";
import { box } from "../layout/box.ts";
import { stack } from "../layout/flow.ts";
import { drawBlocks } from "../markdown/blocks.ts";
import { drawInlines } from "../markdown/inlines.ts";
import { drawLink } from "../markdown/links.ts";
import type { Page } from "../page.ts";
import { BREAK, DIM, joined, type Line, type Span, span } from "../text/spans.ts";
import { cut, wrap } from "../text/wrap.ts";
import { drawCallout } from "./callout.ts";
import * as content from "./content.ts";
import { createContext, linesOf } from "./context.ts";
import { drawFiletree } from "./filetree.ts";
import * as layout from "./layout.ts";
import type { BlockDrawing } from "./parts.ts";
import { PHRASES } from "./phrases.ts";
import { drawStep, drawSteps, drawTab, drawTabs } from "./sequences.ts";

const EMBEDS = new Set(["video", "iframe", "link-preview", "repo"]);

/** Made at first use, since these modules and this one import each other. */
let builtIn: Map<string, BlockDrawing> | undefined;

function blockDrawing(name: string): BlockDrawing | undefined {
  builtIn ??= new Map([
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
    ["definition-item", content.drawDefinitionItem],
    ["abbreviation", content.drawAbbreviation],
    ["toc", content.drawToc],
    ["demo", content.drawDemo],
    ["figure", content.drawFigure],
    ["grid", layout.drawGrid],
    ["card", layout.drawCard],
    ["hero", layout.drawHero],
    ["stat", layout.drawStat],
    ["divider", layout.drawDivider],
    ["actions", layout.drawActions],
  ]);
  return builtIn.get(name);
}

export function drawComponent(node: Component, width: number, page: Page): Line[] {
  const own = drawByPlugin(node, width, page);
  if (own) return own.flatMap((line) => cut(line, width));
  if (!page.context.registry.components.has(node.name)) return layout.drawUnknown(node, width, page);
  const drawPhrase = PHRASES.get(node.name);
  if (!drawPhrase) return (blockDrawing(node.name) ?? layout.drawContents)(node, width, page);

  // Written as a block, a phrase is labelled by its title or first paragraph. Other blocks follow it.
  const [first] = node.children;
  const labelled = first?.type === "title" || first?.type === "paragraph";
  const phrase = drawPhrase(node, labelled ? drawInlines(first.children, page) : [], page);
  const lines = EMBEDS.has(node.name) ? box({}, width, (inner) => wrap(phrase, inner)) : wrap(phrase, width);
  return stack([lines, drawBlocks(node.children.slice(labelled ? 1 : 0), width, page)]);
}

export function drawInlineComponent(node: InlineComponent, page: Page): Span[] {
  const own = drawByPlugin(node, Number.POSITIVE_INFINITY, page);
  if (own) return joined(own, BREAK);
  const label = drawInlines(node.children, page);
  const drawPhrase = PHRASES.get(node.name);
  if (drawPhrase) return drawPhrase(node, label, page);

  // An unknown component, or a block one that stands where no block can, as in a table cell.
  const words = joined([...unknownTexts(node).map((text) => [span(text)]), label]);
  const shown = drawLink(words, propText(node.props.href), page);
  const isLost = words.length === 0 && !node.props.href && !page.context.registry.components.has(node.name);
  return isLost ? [span(`‹${node.name}›`, DIM)] : shown;
}

function drawByPlugin(node: AnyComponent, width: number, page: Page): Line[] | undefined {
  const { registry, report } = page.context;
  const drawing = registry.drawing("terminal", node.name);
  if (!drawing || page.failed.has(node)) return undefined;
  try {
    return linesOf(drawing(node, createContext(node, width, page)), width);
  } catch (error) {
    page.failed.add(node);
    report(registry.failure(`drawing:terminal:${node.name}`, error), node);
    return undefined;
  }
}
