import { isRecord } from "@marquetry/core/kit";
import type { NavEntry } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderUrlOf,
  isExternal,
  listOf,
  splitAddress,
  stringOf,
} from "@marquetry/source-kit";
import type { Entry } from "./entries.ts";
import { inLanguage, type Locale } from "./locales.ts";

const NAMES = new Intl.Collator("en");
const TONES = new Map<unknown, NonNullable<NavEntry["badge"]>["tone"]>([
  ["note", "note"],
  ["tip", "tip"],
  ["success", "success"],
  ["caution", "warning"],
  ["danger", "danger"],
]);

const foldOf = (collapsed: unknown): NavEntry["fold"] => (collapsed === true ? "closed" : "open");

export interface SidebarContext {
  locale: Locale;
  /** The default locale. */
  main: Locale;
  /** The URL of what a link names besides the entries, such as a download, if the site has it. */
  otherUrl(path: string): string | undefined;
}

/** The sidebar of one version in one locale. */
export class Sidebar {
  /** The slugs that name no page. */
  readonly missing: string[] = [];
  /** The links that lead to none, as they may to a page of Astro's own or of a plugin. */
  readonly unbuilt: string[] = [];
  private readonly entries: Entry[];
  private readonly byUrl: Map<string, Entry>;
  private readonly context: SidebarContext;
  private readonly used = new Set<Entry>();

  constructor(entries: Entry[], context: SidebarContext) {
    this.entries = entries;
    this.byUrl = new Map(entries.map((entry) => [entry.url, entry]));
    this.context = context;
  }

  listed(items: unknown[]): NavEntry[] {
    return items.flatMap((written): NavEntry[] => {
      const item = typeof written === "string" ? { slug: written } : dataOf(written);
      if (typeof item.slot === "string") return [{ kind: "item", label: "", slot: item.slot, children: [] }];
      const label = this.labelOf(item);
      const marks = {
        ...this.badgeOf(item.badge),
        ...(typeof item.icon === "string" && { icon: item.icon }),
      };
      const address = typeof item.slug === "string" ? item.slug : stringOf(item.link);
      if (address !== undefined && item.items === undefined)
        return this.link(address, label, item.slug !== undefined).map((entry) => ({ ...entry, ...marks }));
      const { directory, collapsed = item.collapsed } = dataOf(item.autogenerate);
      const path = folderUrlOf(String(directory)).slice(1);
      const children =
        directory === undefined ? this.listed(listOf(item.items)) : this.tree(path, this.entries, collapsed);
      if (label === undefined || children.length === 0) return children;
      return [{ kind: "item", label, fold: foldOf(item.collapsed), ...marks, children }];
    });
  }

  /** The pages that are not listed yet, by their folders. After others, the home page would be out of place. */
  rest(): NavEntry[] {
    const isWanted = ({ url }: Entry): boolean => url !== "/" || this.used.size === 0;
    const unlisted = this.entries.filter((entry) => !this.used.has(entry) && isWanted(entry));
    return this.tree("", unlisted, false);
  }

  /** A topic of the plugin for topics has its translations in `label` itself. */
  labelOf({ label, translations }: Data): string | undefined {
    const { locale, main } = this.context;
    return stringOf(dataOf(translations)[locale.lang ?? ""]) ?? inLanguage(label, locale, main);
  }

  private badgeOf(badge: unknown): Pick<NavEntry, "badge"> {
    const text = inLanguage(isRecord(badge) ? badge.text : badge, this.context.locale, this.context.main);
    return text ? { badge: { text, tone: TONES.get(dataOf(badge).variant) } } : {};
  }

  private link(address: string, label: string | undefined, isSlug: boolean): NavEntry[] {
    const named: NavEntry = { kind: "item", label: label ?? address, children: [] };
    if (isExternal(address)) return [{ ...named, href: address }];
    const { path, suffix } = splitAddress(address);
    const entry = this.byUrl.get(folderUrlOf(path.replace(/(?:^|\/)index$|\.html$/, "")));
    if (entry) return [{ ...this.item(entry, label), ...(suffix && { suffix }) }];
    const url = isSlug ? undefined : this.context.otherUrl(path);
    if (url) return [{ ...named, url }];
    (isSlug ? this.missing : this.unbuilt).push(address);
    return [];
  }

  private item(entry: Entry, label = entry.label): NavEntry {
    this.used.add(entry);
    return { kind: "item", label, page: entry.page.file, ...this.badgeOf(entry.badge), children: [] };
  }

  /** By `sidebar.order`, of which a folder has the lowest among its pages, and then by slug. */
  private tree(path: string, entries: Entry[], collapsed: unknown): NavEntry[] {
    const sorted = entries
      .filter((entry) => !entry.hidden && entry.path.toLowerCase().startsWith(path.toLowerCase()))
      .sort(
        (left, right) =>
          left.order - right.order || NAMES.compare(left.url.slice(0, -1), right.url.slice(0, -1)),
      );
    const top: NavEntry[] = [];
    const groups = new Map<string, NavEntry[]>();
    for (const entry of sorted) {
      let list = top;
      let key = "";
      for (const label of entry.path.slice(path.length).split("/").slice(0, -1)) {
        key += `${label}/`;
        const children = groups.get(key) ?? [];
        if (!groups.has(key)) list.push({ kind: "item", label, fold: foldOf(collapsed), children });
        groups.set(key, children);
        list = children;
      }
      list.push(this.item(entry));
    }
    return top;
  }
}
