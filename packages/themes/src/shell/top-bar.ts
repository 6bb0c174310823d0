import type { NavItem } from "../view/wayfinding.ts";
import { renderGroup, renderRow } from "./navigation.ts";

/** About how many characters fit in the narrowest bar. An entry's padding counts as some too. */
const BAR_LENGTH = 96;
const PADDING = 6;
const MORE = "More";

/** The navigation as one row. A section is a fold that drops a menu, so it needs no script. */
export function renderTopBar(items: readonly NavItem[]): string {
  if (items.length === 0) return "";
  let offset = 0;
  const entries = fitToBar(sectionsOf(items)).map((item) => {
    const side = offset > BAR_LENGTH / 2 ? "end" : "start";
    offset += lengthOf(item);
    if (item.kind !== "group") return renderRow(item, 0);
    // Folds of one name close each other.
    return renderGroup(item, 0, ` class="mq-nav-menu" name="mq-nav-menu" data-side="${side}"`);
  });
  const list = `<ul class="mq-nav-links mq-nav-level-0">${entries.join("")}</ul>`;
  return `<nav class="mq-nav" aria-label="Site">${list}</nav>`;
}

/** A heading becomes a menu of what follows it, as far as the next heading or divider. */
function sectionsOf(items: readonly NavItem[]): NavItem[] {
  const sections: NavItem[] = [];
  let children: NavItem[] | undefined;
  for (const item of items) {
    if (item.kind === "heading") {
      children = [];
      sections.push({ kind: "group", title: item.title, open: false, children });
    } else if (item.kind === "divider") {
      children = undefined;
    } else {
      (children ?? sections).push(item);
    }
  }
  return sections.map((item) => {
    if (item.kind !== "group") return item;
    return item.children.length === 0 && !item.href
      ? { kind: "draft", title: item.title }
      : { ...item, open: holdsCurrent(item) };
  });
}

function holdsCurrent(item: NavItem): boolean {
  return ("current" in item && item.current) || (item.kind === "group" && item.children.some(holdsCurrent));
}

/** Moves what does not fit into a last menu. */
function fitToBar(sections: NavItem[]): NavItem[] {
  if (sections.reduce((sum, item) => sum + lengthOf(item), 0) <= BAR_LENGTH) return sections;
  let room = BAR_LENGTH - MORE.length - PADDING;
  const count = sections.findIndex((item) => {
    room -= lengthOf(item);
    return room < 0;
  });
  return [
    ...sections.slice(0, count),
    { kind: "group", title: MORE, open: false, children: sections.slice(count) },
  ];
}

function lengthOf(item: NavItem): number {
  return "title" in item ? item.title.length + PADDING : 0;
}
