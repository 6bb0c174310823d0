import { type Block, type Document, isComponent, isGuide } from "@marquetry/core";
import { drawBlock, drawBlocks } from "../markdown/blocks.ts";
import type { Page } from "../page.ts";
import { escapeHtml } from "../text/escape.ts";
import { element } from "./parts.ts";

/** In a site, `summary` may also switch the page's outline on or off. */
const SWITCH = /^(?:true|false|yes|no|on|off|1|0)$/i;

/** A guide's blocks, with what its front matter says under the title. */
export function drawGuide(page: Page): string {
  const { tree, frontmatter } = page.document;
  const blocks = tree.children;
  const first = blocks.findIndex((block) => block.type === "heading" || isComponent(block, "steps"));
  const opening = blocks[first];
  if (opening?.type !== "heading" || opening.depth !== 1) {
    const title = element("h1", "mq-guide-title", escapeHtml(lineOf(frontmatter.title)));
    return title + drawHeader(page) + drawBlocks(blocks, tree, page);
  }
  const draw = (index: number): string => drawBlock(blocks, index, tree, page);
  return blocks.map((_, index) => draw(index) + (index === first ? drawHeader(page) : "")).join("");
}

/** The address of the video that a guide's timestamps refer to, or "". */
export function videoOf(document: Document): string {
  return isGuide(document) ? lineOf(document.frontmatter.video) : "";
}

function drawHeader(page: Page): string {
  const { summary, difficulty, time, tags, prerequisites } = page.document.frontmatter;
  const lead = SWITCH.test(lineOf(summary)) ? "" : lineOf(summary);
  const facts = [
    drawFact("Difficulty", escapeHtml(lineOf(difficulty))),
    drawFact("Time", escapeHtml(durationOf(lineOf(time)))),
    drawFact("Tags", drawTags(lineOf(tags))),
    drawFact("Prerequisites", drawPrerequisites(prerequisites)),
  ];
  const parts = [
    element("p", "mq-guide-summary", escapeHtml(lead)),
    element("dl", "mq-guide-facts", facts.join("")),
    element("div", "mq-guide-video", drawPlayer(page)),
  ];
  return `${element("div", "mq-guide", parts.join(""))}\n`;
}

function drawFact(name: string, value: string): string {
  return value && `<div class="mq-guide-${name.toLowerCase()}"><dt>${name}</dt> <dd>${value}</dd></div>\n`;
}

function drawTags(line: string): string {
  const tags = new Set(line.split(",").map((tag) => tag.trim()));
  return [...tags]
    .map((tag) => element("span", "mq-badge", escapeHtml(tag)))
    .join(" ")
    .trim();
}

function drawPrerequisites(value: unknown): string {
  if (!Array.isArray(value)) return escapeHtml(lineOf(value));
  const items = value.map((item) => `<li>${escapeHtml(lineOf(item))}</li>`).join("");
  return items && `<ul>${items}</ul>`;
}

function drawPlayer(page: Page): string {
  const src = videoOf(page.document);
  if (!src) return "";
  const video: Block = { type: "component", name: "video", props: { src }, children: [] };
  return drawBlocks([video], page.document.tree, page);
}

/** A bare number counts minutes. */
function durationOf(time: string): string {
  if (!/^\d+$/.test(time)) return time;
  return Number(time) === 1 ? "1 minute" : `${time} minutes`;
}

/** Any front matter value as text. YAML reads `Docker: 24 or later` in a list as a mapping. */
function lineOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(lineOf).join(", ");
  if (typeof value !== "object" || value === null) return String(value ?? "").trim();
  return Object.entries(value)
    .map(([key, inner]) => `${key}: ${lineOf(inner)}`)
    .join(", ");
}
