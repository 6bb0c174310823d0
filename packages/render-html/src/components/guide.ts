import { type Block, type Document, isComponent } from "@marquetry/core";
import { escapeHtml, isGuide } from "@marquetry/core/kit";
import { guideFacts } from "@marquetry/render-kit";
import { drawBlock, drawBlocks } from "../markdown/blocks.ts";
import type { Page } from "../page.ts";
import { drawAttributes } from "../text/attributes.ts";
import { element } from "./parts.ts";

/** A guide's blocks, with what its front matter says under the title. */
export function drawGuide(page: Page): string {
  const { tree } = page.document;
  const blocks = tree.children;
  const first = blocks.findIndex((block) => block.type === "heading" || isComponent(block, "steps"));
  const opening = blocks[first];
  if (opening?.type !== "heading" || opening.depth !== 1) {
    const title = element("h1", "mq-guide-title", escapeHtml(guideFacts(page.document).title));
    return title + drawHeader(page) + drawBlocks(blocks, tree, page);
  }
  const draw = (index: number): string => drawBlock(blocks, index, tree, page);
  return blocks.map((_, index) => draw(index) + (index === first ? drawHeader(page) : "")).join("");
}

/** The address of the video that a guide's timestamps refer to, or "". */
export function videoOf(document: Document): string {
  return isGuide(document) ? guideFacts(document).video : "";
}

function drawHeader(page: Page): string {
  const { summary, difficulty, time, tags, prerequisites } = guideFacts(page.document);
  const facts = [
    drawFact("difficulty", page, escapeHtml(difficulty)),
    drawFact("time", page, escapeHtml(time)),
    drawFact("tags", page, tags.map((tag) => drawTag(tag, page)).join(" ")),
    drawFact("prerequisites", page, drawPrerequisites(prerequisites)),
  ];
  const parts = [
    element("p", "mq-guide-summary", escapeHtml(summary)),
    element("dl", "mq-guide-facts", facts.join("")),
    element("div", "mq-guide-video", drawPlayer(page)),
  ];
  return `${element("div", "mq-guide", parts.join(""))}\n`;
}

function drawFact(fact: "difficulty" | "time" | "tags" | "prerequisites", page: Page, value: string): string {
  const name = escapeHtml(page.words(`guide_${fact}`));
  return value && `<div class="mq-guide-${fact}"><dt>${name}</dt> <dd>${value}</dd></div>\n`;
}

function drawTag(tag: string, page: Page): string {
  const href = page.options.tagUrl?.(tag);
  if (!href) return element("span", "mq-badge", escapeHtml(tag));
  return `<a class="mq-badge"${drawAttributes({ href }, page.document.tree, page)}>${escapeHtml(tag)}</a>`;
}

function drawPrerequisites(value: string | string[]): string {
  if (!Array.isArray(value)) return escapeHtml(value);
  const items = value.map((item) => `<li>${escapeHtml(item)}</li>`).join("");
  return items && `<ul>${items}</ul>`;
}

function drawPlayer(page: Page): string {
  const src = videoOf(page.document);
  if (!src) return "";
  const video: Block = { type: "component", name: "video", props: { src }, children: [] };
  return drawBlocks([video], page.document.tree, page);
}
