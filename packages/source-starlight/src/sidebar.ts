import type { NavEntry, SitePage } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderUrlOf,
  isExternal,
  listOf,
  splitAddress,
  stringOf,
} from "@marquetry/source-kit";
import type { Locale } from "./configuration.ts";

export interface Entry {
  page: SitePage;
  /** Its file and its URL, both from the top of its locale. */
  path: string;
  url: string;
  label: string;
  order: number;
  hidden: boolean;
}

const NAMES = new Intl.Collator("en");

/** The sidebar of one locale. */
export class Sidebar {
  /** The slugs that name no page of this locale. */
  readonly missing: string[] = [];
  /** The links that lead to none, as they may to a page of Astro's own or of a plugin. */
  readonly unbuilt: string[] = [];
  private readonly entries: Entry[];
  private readonly byUrl: Map<string, Entry>;
  private readonly locale: Locale;
  private readonly used = new Set<Entry>();

  constructor(entries: Entry[], locale: Locale) {
    this.entries = entries;
    this.byUrl = new Map(entries.map((entry) => [entry.url, entry]));
    this.locale = locale;
  }

  listed(items: unknown[]): NavEntry[] {
    return items.flatMap((written): NavEntry[] => {
      const item = typeof written === "string" ? { slug: written } : dataOf(written);
      const label = this.labelOf(item);
      const address = typeof item.slug === "string" ? item.slug : stringOf(item.link);
      if (address !== undefined && item.items === undefined)
        return this.link(address, label, item.slug !== undefined);
      const directory = dataOf(item.autogenerate).directory;
      const path = folderUrlOf(String(directory)).slice(1);
      const children =
        directory === undefined ? this.listed(listOf(item.items)) : this.tree(path, this.entries);
      return label === undefined || children.length === 0 ? children : [{ kind: "item", label, children }];
    });
  }

  /** The pages that are not listed yet, by their folders. */
  rest(): NavEntry[] {
    return this.tree(
      "",
      this.entries.filter((entry) => !this.used.has(entry)),
    );
  }

  /** A topic of the plugin for topics has its translations in `label` itself. */
  private labelOf({ label, translations = label }: Data): string | undefined {
    const translated = dataOf(translations)[this.locale.lang ?? ""];
    return stringOf(translated) ?? stringOf(label) ?? stringOf(Object.values(dataOf(label))[0]);
  }

  private link(address: string, label: string | undefined, isSlug: boolean): NavEntry[] {
    if (isExternal(address)) return [{ kind: "item", label: label ?? address, href: address, children: [] }];
    const entry = this.byUrl.get(folderUrlOf(splitAddress(address).path.replace(/(?:^|\/)index$/, "")));
    if (entry) return [this.item(entry, label)];
    (isSlug ? this.missing : this.unbuilt).push(address);
    return [];
  }

  private item(entry: Entry, label = entry.label): NavEntry {
    this.used.add(entry);
    return { kind: "item", label, page: entry.page.file, children: [] };
  }

  /** By `sidebar.order`, of which a folder has the lowest among its pages, and then by slug. */
  private tree(path: string, entries: Entry[]): NavEntry[] {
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
        if (!groups.has(key)) list.push({ kind: "item", label, children });
        groups.set(key, children);
        list = children;
      }
      list.push(this.item(entry));
    }
    return top;
  }
}
