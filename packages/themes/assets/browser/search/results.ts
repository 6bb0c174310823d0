import type { SearchHit } from "@marquetry/site-model";
import { element } from "./element.ts";

/** Adds a section to the list, under the place of its page. Neighbours from one page share that. */
export function appendHit(list: HTMLElement, hit: SearchHit): void {
  const [page = ""] = hit.href.split("#");
  if (list.lastElementChild?.getAttribute("data-page") !== page) list.append(drawPage(page, hit.trail));
  list.lastElementChild?.append(drawSection(hit));
}

function drawPage(page: string, trail: string[]): HTMLElement {
  const above = trail.slice(0, -1).map((label) => `${label} › `);
  return element(
    "div",
    { class: "mq-search-page", role: "group", "aria-label": trail.join(", "), "data-page": page },
    element(
      "div",
      { class: "mq-search-trail", "aria-hidden": "true" },
      ...above,
      element("span", { class: "mq-search-page-title" }, trail.at(-1) ?? ""),
    ),
  );
}

function drawSection({ title, href, excerpt }: SearchHit): HTMLElement {
  return element(
    "a",
    { class: "mq-search-result", role: "option", href, tabindex: "-1" },
    element("span", { class: "mq-search-title" }, ...drawParts(title)),
    " ",
    element("span", { class: "mq-search-excerpt" }, ...drawParts(excerpt)),
  );
}

/** The text is never parsed as HTML: pages about HTML are full of tags. */
function drawParts(parts: string[]): (Node | string)[] {
  return parts.map((text, index) => (index % 2 === 1 ? element("mark", {}, text) : text));
}
