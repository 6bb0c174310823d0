import type { Words } from "@marquetry/words";
import type { NavItem } from "../view/wayfinding.ts";
import { renderGroup, renderRow } from "./navigation.ts";

/** About how many characters fit in the narrowest bar. An entry's padding counts as some too. */
const BAR_LENGTH = 96;
const PADDING = 6;

/** The navigation as one row. A section is a fold that drops a menu, so it needs no script. */
export function renderTopBar(items: readonly NavItem[], words: Words): string {
  if (items.length === 0) return "";
  let offset = 0;
  const sections = sectionsOf(items);
  const entries = fitToBar(sections, words("more")).map((item) => {
    const side = offset > BAR_LENGTH / 2 ? "end" : "start";
    offset += lengthOf(item);
    if (item.kind !== "group") return renderRow(item, 0);
    // Folds of one name close each other.
    const menu = ` class="mq-nav-menu" name="mq-nav-menu" data-side="${side}"`;
    return renderGroup(item, 0, sections.includes(item) ? menu : `${menu} data-more`);
  });
  return `<ul class="mq-nav-links mq-nav-level-0">${entries.join("")}</ul>`;
}

/** A heading becomes a menu of what follows it, as far as the next heading or divider. */
function sectionsOf(items: readonly NavItem[]): NavItem[] {
  const sections: NavItem[] = [];
  let children: NavItem[] | undefined;
  for (const item of items) {
    if (item.kind === "heading") {
      children = [];
      sections.push({ ...item, kind: "group", open: false, children });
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
      : { ...item, fixed: false, open: holdsCurrent(item) };
  });
}

function holdsCurrent(item: NavItem): boolean {
  return ("current" in item && item.current) || (item.kind === "group" && item.children.some(holdsCurrent));
}

/** Moves what does not fit into a last menu. In a wider window, the script takes sections out of it. */
function fitToBar(sections: NavItem[], more: string): NavItem[] {
  if (sections.reduce((sum, item) => sum + lengthOf(item), 0) <= BAR_LENGTH) return sections;
  let room = BAR_LENGTH - more.length - PADDING;
  const count = sections.findIndex((item) => {
    room -= lengthOf(item);
    return room < 0;
  });
  return [
    ...sections.slice(0, count),
    { kind: "group", title: more, open: false, children: sections.slice(count) },
  ];
}

function lengthOf(item: NavItem): number {
  return "title" in item ? item.title.length + PADDING : 0;
}
