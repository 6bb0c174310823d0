import type { NavEntry, SiteFolder } from "@marquetry/site-model";
import { dataOf, folderUrlOf, reportMissingPages, reportUnbuilt } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import type { Part } from "./editions.ts";
import type { Entry } from "./entries.ts";
import { Sidebar } from "./sidebar.ts";

/** The sidebar of each part. `urls` has all that the site publishes. */
export function navigationOf(
  folder: SiteFolder,
  site: Configuration,
  { parts, entries, urls }: { parts: Part[]; entries: Entry[]; urls: Set<string> },
): NavEntry[] {
  return parts.flatMap((part, index): NavEntry[] => {
    const { locale, sidebar: items = [], edition } = part;
    const own = entries.filter((entry) => entry.part === part);
    const otherUrl = (path: string): string | undefined =>
      [folderUrlOf(locale.prefix, path), folderUrlOf(path), folderUrlOf(path).slice(0, -1)].find((url) =>
        urls.has(url),
      );
    const sidebar = new Sidebar(own, { locale, main: site.locales[0], otherUrl });
    const top = [...sidebar.listed(items), ...(site.lacksEntries() || !part.sidebar ? sidebar.rest() : [])];
    if (site.hasTopics) joinTopics(own, items, sidebar);
    if (index === 0) {
      if (site.file) reportMissingPages(folder, site.file, sidebar.missing);
      reportUnbuilt(folder, sidebar.unbuilt, "Pages that the sidebar links to", site.file);
    }
    return parts.length > 1 ? top.map((entry) => ({ ...entry, edition: edition.id })) : top;
  });
}

/** A page that no topic lists may name one by its `id`. */
function joinTopics(entries: Entry[], topics: unknown[], sidebar: Sidebar): void {
  for (const { page, topic: id } of entries) {
    const topic = id === undefined ? undefined : topics.map(dataOf).find((one) => one.id === id);
    if (topic) page.furniture = { sidebar: sidebar.labelOf(topic), ...page.furniture };
  }
}
