import { escapeHtml } from "@marquetry/core/kit";
import type { Edition, HeaderItem, MovedEntry, MovedProject } from "@marquetry/site-model";
import { asAddress, editionsOf, folderOf, pagesIn } from "@marquetry/source-kit";

/** An item of a sidebar or of the header. Its text is HTML. */
interface Item {
  text: string;
  link?: string;
  collapsed?: boolean;
  items?: Item[];
}

/** The theme's `nav` and `sidebar`. VitePress chooses among sidebars by the start of a page's path. */
export function menusOf(project: MovedProject): { nav?: Item[]; sidebar: Item[] | Record<string, Item[]> } {
  const { site, navigation, settings } = project;
  const editions = editionsOf(site);
  const sidebars = new Map<string, Item[]>();
  const add = (prefix: string, items: Item[]): void => {
    sidebars.set(prefix, [...(sidebars.get(prefix) ?? []), ...items]);
  };
  const tabs: Item[] = [];
  for (const edition of editions.all) {
    const entries = navigation.filter((entry) => editions.of(entry) === edition);
    for (const entry of entries) {
      const folder = settings.tabs ? ownFolderOf(entry, entries) : undefined;
      const [item] = itemsOf(entry);
      if (item) add(folder ?? edition.prefix, folder && !item.link ? (item.items ?? []) : [item]);
      // A sidebar of its own can be reached only from the header.
      const link = linkOf(entry) ?? pagesIn([entry]).map(({ url }) => asAddress(url))[0];
      if (item && link && settings.tabs && edition === editions.first) tabs.push({ text: item.text, link });
    }
  }
  const header = (settings.header ?? []).flatMap(headerItemsOf);
  const hasOwnWay = settings.tabs === "hidden" && header.length > 0;
  const unlisted = tabs.filter(({ text }) => !hasOwnWay && !header.some((item) => item.text === text));
  const nav = [...unlisted, ...header, ...versionMenuOf(project)];
  const only = sidebars.size === 1 ? sidebars.get("/") : undefined;
  return { nav: nav.length > 0 ? nav : undefined, sidebar: only ?? Object.fromEntries(sidebars) };
}

/** The deepest folder that holds all of a tab's pages, if it holds none of another tab's. */
function ownFolderOf(tab: MovedEntry, all: MovedEntry[]): string | undefined {
  const urls = pagesIn([tab]).map(({ url }) => url);
  if (tab.children.length === 0) return undefined;
  let folder = folderOf(urls[0] ?? "/");
  while (folder.length > 1 && !urls.every((url) => url.startsWith(folder)))
    folder = folderOf(folder.slice(0, -1));
  const others = pagesIn(all.filter((entry) => entry !== tab));
  return folder.length > 1 && !others.some(({ url }) => url.startsWith(folder)) ? folder : undefined;
}

function linkOf({ page, url, href, suffix = "" }: MovedEntry): string | undefined {
  const own = page?.url ?? url;
  return own === undefined ? href : asAddress(own) + suffix;
}

function itemsOf(entry: MovedEntry): Item[] {
  const [text, link, items] = [escapeHtml(entry.label), linkOf(entry), entry.children.flatMap(itemsOf)];
  if (items.length === 0) return link || (entry.kind === "section" && text) ? [{ text, link }] : [];
  const folds = entry.fold ? entry.fold !== "none" : entry.kind === "item";
  return [{ text, link, collapsed: folds ? entry.fold !== "open" : undefined, items }];
}

function headerItemsOf({ label, href, items = [] }: HeaderItem): Item[] {
  const below = items.flatMap(headerItemsOf);
  if (below.length > 0) return [{ text: escapeHtml(label), items: below }];
  return href ? [{ text: escapeHtml(label), link: href }] : [];
}

function versionMenuOf({ site, pages, navigation }: MovedProject): Item[] {
  const editions = editionsOf(site);
  const versions = editions.all.filter(
    ({ version, language }) => version && language?.lang === editions.first.language?.lang,
  );
  const itemOf = (edition: Edition): Item[] => {
    const start = [...pagesIn(navigation), ...pages].find(({ source }) => editions.of(source) === edition);
    const text = escapeHtml(edition.version?.label ?? edition.version?.name ?? "");
    return start ? [{ text, link: asAddress(start.url) }] : [];
  };
  return versions.length > 1 ? [{ text: "Versions", items: versions.flatMap(itemOf) }] : [];
}
