import { element } from "./element.ts";
import type { PageHit, SectionHit } from "./search-index.ts";

/** One page's sections, as a group of options under its title. */
export function drawPage({ title, sections }: PageHit): HTMLElement {
  return element(
    "div",
    { class: "mq-search-page", role: "group", "aria-label": title },
    element("div", { class: "mq-search-page-title", "aria-hidden": "true" }, title),
    ...sections.map(drawSection),
  );
}

function drawSection({ title, href, excerpt }: SectionHit): HTMLElement {
  return element(
    "a",
    { class: "mq-search-result", role: "option", href, tabindex: "-1" },
    element("span", { class: "mq-search-title" }, title),
    " ",
    element("span", { class: "mq-search-excerpt" }, ...drawExcerpt(excerpt)),
  );
}

/** The excerpt is never parsed as HTML: pages about HTML are full of tags. */
function drawExcerpt(parts: string[]): (Node | string)[] {
  return parts.map((text, index) => (index % 2 === 1 ? element("mark", {}, text) : text));
}
