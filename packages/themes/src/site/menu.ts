import type { NavEntry, SitePage } from "@marquetry/site-model";
import { firstPageOf, GENERATED_FOLDER } from "@marquetry/source-kit";
import type { NavItem, PageLink } from "../view/wayfinding.ts";

/** With up to this many entries, every group starts open. */
const ALL_OPEN = 25;
/** With up to this many, every page has the whole tree. Past it, only its own branch. */
const WHOLE_TREE = 120;
/** How many neighbours a page then shows at each level. */
const WINDOW = 50;
const ENTRIES_PER_CONTENTS_PAGE = 200;

/** A generated page that lists a part of a list too long for the sidebar. */
export interface ContentsPage {
  url: string;
  title: string;
  entries: { label: string; url?: string; href?: string }[];
  previous?: string;
  next?: string;
}

interface Place {
  parent?: NavEntry;
  index: number;
}

type HrefOf = (url: string) => string;

/** A site's navigation, cut to size for any one page. */
export class Menu {
  private readonly top: NavEntry[];
  private readonly urls: Map<string, string>;
  private readonly places = new Map<NavEntry, Place>();
  /** One entry for each listed page, in reading order. */
  private readonly sequence: NavEntry[] = [];
  private readonly sequenceIndex = new Map<string, number>();
  private readonly longLists = new Map<NavEntry[], { number: number; title: string }>();
  /** An entry off a page's branch is the same on every page as deep in the site. By the href of the top. */
  private readonly sharedItems = new Map<string, Map<NavEntry, NavItem[]>>();

  constructor(navigation: NavEntry[], pages: SitePage[]) {
    this.top = navigation;
    this.urls = new Map(pages.map((page) => [page.file, page.url]));
    this.index(navigation, undefined);
  }

  neighboursOf(file: string, hrefOf: HrefOf): { previous?: PageLink; next?: PageLink } {
    const index = this.sequenceIndex.get(file);
    if (index === undefined) return {};
    const linkTo = (entry: NavEntry | undefined) => {
      const url = this.urlOf(entry?.page);
      return entry && url ? { title: entry.label, href: hrefOf(url) } : undefined;
    };
    return { previous: linkTo(this.sequence[index - 1]), next: linkTo(this.sequence[index + 1]) };
  }

  itemsFor(file: string | undefined, hrefOf: HrefOf): NavItem[] {
    const here = this.sequence[this.sequenceIndex.get(file ?? "") ?? -1];
    const branch = new Set<NavEntry>();
    for (let entry = here; entry; entry = this.places.get(entry)?.parent) branch.add(entry);
    const whole = this.places.size <= WHOLE_TREE;

    const shared = this.sharedItems.get(hrefOf("/")) ?? new Map<NavEntry, NavItem[]>();
    this.sharedItems.set(hrefOf("/"), shared);

    const itemsOfEntry = (entry: NavEntry): NavItem[] => {
      if (branch.has(entry)) return makeItems(entry);
      const known = shared.get(entry);
      if (known) return known;
      const items = makeItems(entry).map((item) => Object.freeze(item));
      shared.set(entry, items);
      return items;
    };

    const makeItems = (entry: NavEntry): NavItem[] => {
      const { kind, label: title, number, children } = entry;
      if (kind === "divider") return [{ kind }];
      if (kind === "section" && (whole || children.length === 0)) {
        return [{ kind: "heading", title }, ...itemsOfList(children)];
      }
      const expanded = children.length > 0 && (whole || branch.has(entry));
      const url = entry.url ?? this.urlOf(entry.page ?? (expanded ? undefined : firstPageOf(children)));
      const href = entry.href ?? (url && hrefOf(url));
      const current = entry === here;
      if (expanded) {
        const open = branch.has(entry) || this.places.size <= ALL_OPEN;
        return [{ kind: "group", title, number, current, href, open, children: itemsOfList(children) }];
      }
      if (!href) return [{ kind: "draft", title, number }];
      return [{ kind: "link", title, number, current, href, collapsed: children.length > 0 }];
    };

    const itemsOfEntries = (entries: NavEntry[]): NavItem[] => {
      const items: NavItem[] = [];
      for (const entry of entries) for (const item of itemsOfEntry(entry)) items.push(item);
      return items;
    };

    const itemsOfList = (list: NavEntry[]): NavItem[] => {
      if (whole || list.length <= WINDOW) return itemsOfEntries(list);
      const indexes = [...branch].map((entry) => this.places.get(entry)?.index ?? 0);
      const centre = indexes.find((index) => branch.has(list[index] as NavEntry)) ?? 0;
      const start = Math.max(0, Math.min(centre - WINDOW / 2, list.length - WINDOW));
      const end = start + WINDOW;
      const more = (count: number, index: number): NavItem[] =>
        count > 0
          ? [{ kind: "more", title: `${count} more`, href: hrefOf(this.contentsUrl(list, index)) }]
          : [];
      return [
        ...more(start, start - 1),
        ...itemsOfEntries(list.slice(start, end)),
        ...more(list.length - end, end),
      ];
    };

    return itemsOfList(this.top);
  }

  /** The pages that "more" items lead to. A small site has none. */
  contentsPages(): ContentsPage[] {
    if (this.places.size <= WHOLE_TREE) return [];
    const pages: ContentsPage[] = [];
    for (const [list, { title }] of this.longLists) {
      for (let start = 0; start < list.length; start += ENTRIES_PER_CONTENTS_PAGE) {
        const end = Math.min(start + ENTRIES_PER_CONTENTS_PAGE, list.length);
        pages.push({
          url: this.contentsUrl(list, start),
          title: list.length > ENTRIES_PER_CONTENTS_PAGE ? `${title}: ${start + 1} to ${end}` : title,
          entries: list
            .slice(start, end)
            .filter((entry) => entry.kind !== "divider")
            .map((entry) => ({
              label: entry.label,
              href: entry.href,
              url: entry.url ?? this.urlOf(firstPageOf([entry])),
            })),
          previous: start > 0 ? this.contentsUrl(list, start - 1) : undefined,
          next: end < list.length ? this.contentsUrl(list, end) : undefined,
        });
      }
    }
    return pages;
  }

  private index(list: NavEntry[], parent: NavEntry | undefined): void {
    if (list.length > WINDOW) {
      this.longLists.set(list, { number: this.longLists.size + 1, title: parent?.label ?? "Contents" });
    }
    for (const [index, entry] of list.entries()) {
      this.places.set(entry, { parent, index });
      if (entry.page !== undefined && this.urls.has(entry.page) && !this.sequenceIndex.has(entry.page)) {
        this.sequenceIndex.set(entry.page, this.sequence.length);
        this.sequence.push(entry);
      }
      this.index(entry.children, entry);
    }
  }

  private urlOf(file: string | undefined): string | undefined {
    return file === undefined ? undefined : this.urls.get(file);
  }

  private contentsUrl(list: NavEntry[], index: number): string {
    const part = Math.floor(index / ENTRIES_PER_CONTENTS_PAGE) + 1;
    return `${GENERATED_FOLDER}contents-${this.longLists.get(list)?.number}-${part}.html`;
  }
}
