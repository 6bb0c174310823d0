import { element } from "./element.ts";
import { forgetArrival, promisedWords } from "./handover.ts";

const MARK = "mq-search-match";
const HEADINGS = ":is(h1, h2, h3, h4, h5, h6)[id]";
const BLOCKS = "p, li, pre, tr, dt, dd, summary, h1, h2, h3, h4, h5, h6, div";
const UNSEARCHED =
  "script, style, svg, math, button, nav, .mq-diagram, .mq-code-lang, [data-pagefind-ignore]";

/** Marks a result's words in its section, and brings the best match into view, out of any tab or fold. */
export function showMatch(): void {
  const words = promisedWords();
  if (!words) return;
  forgetArrival();
  for (const mark of document.querySelectorAll(`.${MARK}`)) mark.replaceWith(...mark.childNodes);
  if (words.length === 0) return;
  const escaped = words
    .toSorted((left, right) => right.length - left.length)
    .map((word) => word.replace(/[$(-+.?[-^{-}]/g, "\\$&"))
    // A short word is not to be found inside others.
    .map((word) => (/^\w{1,3}$/.test(word) ? `\\b${word}\\b` : word));
  const pattern = new RegExp(`(${escaped.join("|")})`, "i");
  const best = bestOf(textsOfSection().flatMap((text) => markIn(text, pattern)));
  if (!best) return;
  unfold(best);
  // Until the next frame is drawn, the browser may yet scroll to the heading.
  requestAnimationFrame(() => requestAnimationFrame(() => bringIntoView(best)));
}

function bringIntoView(best: Element): void {
  const { top, bottom } = best.getBoundingClientRect();
  const covered = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0;
  const isInView = top >= covered && bottom < innerHeight * 0.9;
  best.scrollIntoView({ block: isInView ? "nearest" : "center", inline: "nearest", behavior: "instant" });
}

function textsOfSection(): Text[] {
  const heading = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const content = document.querySelector("main") ?? document.body;
  const walker = document.createTreeWalker(content, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  if (heading) walker.currentNode = heading;
  const texts: Text[] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Text && !node.parentElement?.closest(UNSEARCHED)) texts.push(node);
    if (node instanceof Element && node.matches(HEADINGS) && (heading || !node.matches("h1"))) break;
  }
  return texts;
}

function markIn(text: Text, pattern: RegExp): HTMLElement[] {
  const parts = text.data.split(pattern);
  if (parts.length === 1) return [];
  const nodes = parts.map((part, index) => (index % 2 ? element("mark", { class: MARK }, part) : part));
  // One element stands in for the text, so that a flex or grid box keeps its items.
  text.replaceWith(element("span", {}, ...nodes));
  return nodes.filter((node) => typeof node !== "string");
}

/** The first mark of the block with the most different words. */
function bestOf(marks: HTMLElement[]): HTMLElement | undefined {
  const blocks = new Map<Element | null, { first: HTMLElement; words: Set<string> }>();
  for (const mark of marks) {
    const block = blocks.get(mark.closest(BLOCKS)) ?? { first: mark, words: new Set() };
    block.words.add(mark.textContent.toLowerCase().slice(0, 4));
    blocks.set(mark.closest(BLOCKS), block);
  }
  return [...blocks.values()].sort((left, right) => right.words.size - left.words.size)[0]?.first;
}

function unfold(mark: Element): void {
  for (let box = mark.parentElement; box; box = box.parentElement) {
    if (box.matches("details") && mark.closest("summary")?.parentElement !== box)
      box.setAttribute("open", "");
    if (box.matches(".mq-tab-panel:not(.active)"))
      document.querySelector<HTMLElement>(`[aria-controls="${CSS.escape(box.id)}"]`)?.click();
  }
}
