import type { RoutedModel } from "@marquetry/site-model";
import type { OutlineEntry, WayfindingView } from "../view/wayfinding.ts";
import { Menu } from "./menu.ts";
import type { PageContext } from "./page-context.ts";

const OUTLINE_LEVELS = 3;

/** Makes what tells a reader where a page is: its sidebar, its outline and its neighbours. */
export class Wayfinding {
  readonly menu: Menu;

  constructor(site: RoutedModel) {
    this.menu = new Menu(site.navigation, site.pages);
  }

  viewOf({ page, settings, hrefOf }: PageContext, headings: OutlineEntry[]): WayfindingView {
    return {
      outline: settings.summary === false ? [] : pageOutline(headings),
      nav: this.menu.itemsFor(page.file, hrefOf),
      ...this.menu.neighboursOf(page.file, hrefOf),
    };
  }
}

/** The upper levels of headings, without the page's own title. */
function pageOutline(headings: OutlineEntry[]): OutlineEntry[] {
  const topLevel = headings.filter(({ depth }) => depth === 1);
  const sections = topLevel.length === 1 ? headings.filter(({ depth }) => depth > 1) : headings;
  const highest = sections.reduce((least, { depth }) => Math.min(least, depth), 6);
  return sections.filter(({ depth }) => depth < highest + OUTLINE_LEVELS);
}
