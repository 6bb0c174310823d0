import type { Edition, NavEntry } from "@marquetry/site-model";
import { GENERATED_FOLDER } from "@marquetry/source-kit";
import type { MenuTree } from "./menu-tree.ts";

const ENTRIES_PER_PAGE = 200;

interface LongList {
  number: number;
  /** That of the entry that holds it. */
  label: string | undefined;
  tree: MenuTree;
  edition: Edition;
  /** The label of its tab. */
  tab: string | undefined;
}

/** A generated page that lists a part of a list too long for the sidebar. */
export interface ContentsPage extends LongList {
  url: string;
  entries: NavEntry[];
  /** The first and last entry, counted from 1, if the list takes several pages. */
  range?: { first: number; last: number };
  previous?: string;
  next?: string;
}

/** The pages that "more" items lead to, numbered through all of a site's sidebars. */
export class Contents {
  private readonly lists = new Map<NavEntry[], LongList>();

  add(list: NavEntry[], about: Omit<LongList, "number">): void {
    this.lists.set(list, { ...about, number: this.lists.size + 1 });
  }

  urlOf(list: NavEntry[], index: number): string {
    const part = Math.floor(index / ENTRIES_PER_PAGE) + 1;
    return `${GENERATED_FOLDER}contents-${this.lists.get(list)?.number}-${part}.html`;
  }

  pages(): ContentsPage[] {
    const pages: ContentsPage[] = [];
    for (const [list, about] of this.lists) {
      for (let start = 0; start < list.length; start += ENTRIES_PER_PAGE) {
        const end = Math.min(start + ENTRIES_PER_PAGE, list.length);
        pages.push({
          ...about,
          url: this.urlOf(list, start),
          entries: list.slice(start, end).filter(({ kind }) => kind !== "divider"),
          range: list.length > ENTRIES_PER_PAGE ? { first: start + 1, last: end } : undefined,
          previous: start > 0 ? this.urlOf(list, start - 1) : undefined,
          next: end < list.length ? this.urlOf(list, end) : undefined,
        });
      }
    }
    return pages;
  }
}
