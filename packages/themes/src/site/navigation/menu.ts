import type { Edition, NavEntry } from "@marquetry/site-model";
import type { Words } from "@marquetry/words";
import type { NavItem } from "../../view/wayfinding.ts";
import type { Contents } from "./contents.ts";
import type { DrawIcon } from "./entry-icons.ts";
import type { MenuTree } from "./menu-tree.ts";
import type { RowFiles } from "./row-files.ts";

/** With up to this many entries, every group starts open. */
const ALL_OPEN = 25;
/** With up to this many, every page has the whole tree. Past it, only its own branch. */
const WHOLE_TREE = 120;
/** How many neighbours a page then shows at each level. */
const WINDOW = 50;
/** The groups that are meant to stand open stay so in a large tree, if they show no more entries than this. */
const STANDING_OPEN = 250;

/** What the menus of one edition share. */
export interface MenuSetting {
  edition: Edition;
  words: Words;
  contents: Contents;
  rowFiles: RowFiles;
  drawIcon: DrawIcon;
}

/** The page that a menu is cut for. */
interface Viewpoint {
  here: NavEntry | undefined;
  branch: Set<NavEntry>;
  hrefOf(url: string): string;
  shared: Map<NavEntry, NavItem[]>;
}

const standsOpen = ({ kind, fold }: NavEntry): boolean => (fold ? fold !== "closed" : kind === "section");

function countShown(list: NavEntry[]): number {
  return list.reduce((sum, entry) => sum + 1 + (standsOpen(entry) ? countShown(entry.children) : 0), 0);
}

/** One sidebar, cut to size for any one page. */
export class Menu {
  readonly tree: MenuTree;
  private readonly setting: MenuSetting;
  private readonly whole: boolean;
  private readonly keepsOpen: boolean;
  /** An entry off a page's branch is the same on every page as deep in the site. By the href of the top. */
  private readonly sharedItems = new Map<string, Map<NavEntry, NavItem[]>>();

  constructor(tree: MenuTree, setting: MenuSetting, tab?: string) {
    this.tree = tree;
    this.setting = setting;
    this.whole = tree.places.size <= WHOLE_TREE;
    this.keepsOpen = countShown(tree.top) <= STANDING_OPEN;
    if (this.whole) return;
    for (const { label, children } of [{ label: tab, children: tree.top }, ...tree.places.keys()]) {
      if (children.length > WINDOW)
        setting.contents.add(children, { label, tree, edition: setting.edition, tab });
    }
    this.offerRows(tree.top, `${setting.edition.prefix}\n${tab}`, true);
  }

  /** Names a file for each list that a page may leave out, whole or in part. */
  private offerRows(list: NavEntry[], place: string, isShown: boolean): void {
    if (list.length > (isShown ? WINDOW : 0)) this.addRows(list, place);
    for (const entry of list) {
      if (entry.children.length > 0)
        this.offerRows(entry.children, `${place}\n${entry.label}`, this.isShown(entry));
    }
  }

  /** Lets a phone's menu show this sidebar on the pages of other tabs. */
  offerWhole(tab: string): void {
    this.addRows(this.tree.top, `${this.setting.edition.prefix}\n${tab}`);
  }

  private addRows(list: NavEntry[], place: string): void {
    this.setting.rowFiles.add(list, place, (hrefOf) =>
      this.itemsByEntry(list, { here: undefined, branch: new Set(), hrefOf, shared: new Map() }),
    );
  }

  /** Whether its children are there on a page outside it. */
  private isShown(entry: NavEntry): boolean {
    return this.whole || (this.keepsOpen && standsOpen(entry));
  }

  itemsFor(file: string, hrefOf: (url: string) => string): NavItem[] {
    const shared = this.sharedItems.get(hrefOf("/")) ?? new Map<NavEntry, NavItem[]>();
    this.sharedItems.set(hrefOf("/"), shared);
    const branch = new Set(this.tree.trailTo(file));
    return this.itemsOfList(this.tree.top, { here: this.tree.entryOf(file), branch, hrefOf, shared });
  }

  private itemsOfList(list: NavEntry[], from: Viewpoint): NavItem[] {
    if (this.whole || list.length <= WINDOW) return this.itemsByEntry(list, from).flat();
    const indexes = [...from.branch].map((entry) => this.tree.places.get(entry)?.index ?? 0);
    const centre = indexes.find((index) => from.branch.has(list[index] as NavEntry)) ?? 0;
    const start = Math.max(0, Math.min(centre - WINDOW / 2, list.length - WINDOW));
    const end = start + WINDOW;
    const { words, contents, rowFiles } = this.setting;
    const more = (range: { from: number; to: number }, index: number): NavItem[] => {
      const count = range.to - range.from;
      const rows = { href: rowFiles.hrefOf(list, from.hrefOf), range };
      const href = from.hrefOf(contents.urlOf(list, index));
      return count > 0 ? [{ kind: "more", title: words("more_pages", { count }), href, rows }] : [];
    };
    return [
      ...more({ from: 0, to: start }, start - 1),
      ...this.itemsByEntry(list.slice(start, end), from).flat(),
      ...more({ from: end, to: list.length }, end),
    ];
  }

  private itemsByEntry(entries: NavEntry[], from: Viewpoint): NavItem[][] {
    let underHeading = false;
    return entries.map((entry) => {
      const own = from.branch.has(entry) ? this.makeItems(entry, from) : this.sharedItemsOf(entry, from);
      const kind = own[0]?.kind;
      // Else what follows a section would seem to be a part of it.
      const needsDivider = underHeading && kind !== "heading" && kind !== "divider";
      underHeading = kind === "heading" && own.length > 1;
      return needsDivider ? [{ kind: "divider" }, ...own] : own;
    });
  }

  private sharedItemsOf(entry: NavEntry, from: Viewpoint): NavItem[] {
    const items = from.shared.get(entry) ?? this.makeItems(entry, from).map((item) => Object.freeze(item));
    from.shared.set(entry, items);
    return items;
  }

  private makeItems(entry: NavEntry, from: Viewpoint): NavItem[] {
    const { kind, label: title, number, badge, fold, children } = entry;
    if (kind === "divider") return [{ kind }];
    const { tree, setting } = this;
    const { hrefOf, branch } = from;
    const label = { title, number, badge, iconHtml: setting.drawIcon(entry.icon, hrefOf) };
    const ownHref = tree.ownHref(entry, hrefOf);
    const current = entry === from.here;

    const isShown = this.isShown(entry);
    const isAtTop = tree.places.get(entry)?.parent === undefined;
    const hasNoFold = fold === "none" || (kind === "section" && !fold);
    const isHeading = hasNoFold && !ownHref && (isAtTop || !fold);
    if (isHeading && (isShown || children.length === 0)) {
      return [{ kind: "heading", ...label }, ...this.itemsOfList(children, from)];
    }
    if (children.length > 0 && (isShown || branch.has(entry))) {
      const open = branch.has(entry) || standsOpen(entry) || (!fold && tree.places.size <= ALL_OPEN);
      const state = { open, fixed: hasNoFold && isShown, foldLabel: setting.words("pages_in", { title }) };
      const items = this.itemsOfList(children, from);
      return [{ kind: "group", ...label, ...state, current, href: ownHref, children: items }];
    }
    const href = tree.firstHref(entry, hrefOf);
    if (!href) return [{ kind: "draft", ...label }];
    const rows = { href: setting.rowFiles.hrefOf(children, hrefOf), hasOwnPage: ownHref !== undefined };
    return [{ kind: "link", ...label, current, href, collapsed: children.length > 0, rows }];
  }
}
