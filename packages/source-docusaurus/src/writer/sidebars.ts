import type { Edition, MovedEntry, MovedPage, MovedProject } from "@marquetry/site-model";
import { asAddress, editionsOf, pagesIn } from "@marquetry/source-kit";
import { slug } from "github-slugger";
import { moduleOf } from "./javascript.ts";
import type { Layout } from "./layout.ts";
import { writeTranslations } from "./translations.ts";
import type { Shelf } from "./versions.ts";

type Item = string | object;

interface Sidebar {
  id: string;
  label: string;
  edition: Edition;
  entries: MovedEntry[];
}

/** Writes the sidebars of each version, and returns the items of the navbar that lead to them. */
export function writeSidebars(project: MovedProject, layout: Layout): object[] {
  const keys = new Map<MovedEntry, string>();
  const [main = []] = layout.shelves.map((shelf) => {
    const sidebars = sidebarsOf(project, layout, shelf);
    const value = Object.fromEntries(
      sidebars.map(({ id, entries }) => [
        id,
        itemsOf(entries, { id, shelf, layout, labels: new Set(), keys }),
      ]),
    );
    const isJson = shelf.sidebars.endsWith(".json");
    const type = "import('@docusaurus/plugin-content-docs').SidebarsConfig";
    project.write(
      shelf.sidebars,
      isJson ? `${JSON.stringify(value, null, 2)}\n` : moduleOf("sidebars", type, value),
    );
    return sidebars;
  });
  writeTranslations(project, layout, keys);
  const { tabs, header = [] } = project.settings;
  const linkTo = ({ id, label }: Sidebar): object => ({ type: "docSidebar", sidebarId: id, label });
  const own = main.filter(({ edition }) => edition === main[0]?.edition);
  const isShown = tabs === true || (header.length === 0 && (layout.blog || layout.docsUrl !== "/"));
  const firsts = main.filter(({ edition }, index) => edition !== main[index - 1]?.edition);
  const editions = firsts.map((sidebar) => linkTo({ ...sidebar, label: labelOf(sidebar.edition) }));
  const outside = project.navigation.filter((entry) => tabs && entry.href && entry.children.length === 0);
  return [
    ...(isShown ? own.map(linkTo) : []),
    ...[...new Map(outside.map(({ label, href }) => [href, { label, href }])).values()],
    ...(firsts[0] && firsts.length > 1
      ? [{ type: "dropdown", label: labelOf(firsts[0].edition), position: "right", items: editions }]
      : []),
  ];
}

function labelOf({ version, language, id }: Edition): string {
  const names = [version?.label ?? version?.name, language?.label ?? language?.lang];
  return names.filter(Boolean).join(" ") || id || "Docs";
}

/** One for each edition in the folder, or for each of its tabs. */
function sidebarsOf({ site, navigation, settings }: MovedProject, layout: Layout, shelf: Shelf): Sidebar[] {
  const editions = editionsOf(site);
  const taken = new Set<string>();
  return editions.all
    .flatMap((edition) => {
      const entries = navigation.filter(
        (entry) => editions.of(entry) === edition && layout.shelfOf({ edition: entry.edition }) === shelf,
      );
      if (!settings.tabs) return [{ label: "Docs", edition, entries }];
      return entries.map((tab) => {
        const own = tab.page && !pagesIn(tab.children).includes(tab.page) ? [{ ...tab, children: [] }] : [];
        return { label: tab.label, edition, entries: [...own, ...tab.children] };
      });
    })
    .filter(({ entries }) => pagesIn(entries).some((page) => idOf(page, shelf)))
    .map((sidebar) => ({ ...sidebar, id: unused(slug(sidebar.label) || "docs", taken) }));
}

function unused(name: string, taken: Set<string>): string {
  let free = name;
  for (let repeat = 2; taken.has(free); repeat++) free = `${name}-${repeat}`;
  taken.add(free);
  return free;
}

const idOf = (page: MovedPage | undefined, { folder }: Shelf): string | undefined =>
  page?.file?.startsWith(folder) ? page.file.slice(folder.length, -".mdx".length) : undefined;

/** One sidebar as it is written. `keys` gathers the key by which each entry's label is translated. */
interface Writing {
  id: string;
  shelf: Shelf;
  layout: Layout;
  labels: Set<string>;
  keys: Map<MovedEntry, string>;
}

function itemsOf(entries: MovedEntry[], writing: Writing): Item[] {
  const { shelf, layout, labels, keys } = writing;
  return entries.flatMap((entry): Item[] => {
    const { kind, page, href, url, suffix = "", fold, children } = entry;
    if (kind === "divider") return [{ type: "html", value: "<hr>" }];
    const label = entry.label || page?.source.title || "Untitled";
    // Docusaurus stops at two items with one label, unless a key tells them apart.
    const unique = unused(label, labels);
    const key = unique === label ? undefined : unique;
    const id = suffix ? undefined : idOf(page, shelf);
    const isBlog = page && layout.blog?.isList(page.source);
    const items = isBlog ? [] : itemsOf(children, writing);
    const route = page && asAddress(layout.blog?.standInFor(page.url) ?? page.url) + suffix;
    const address = route ?? href ?? (url && `pathname://${asAddress(url)}`);
    const link = address ? [{ type: "link", label, key, href: address }] : [];
    keys.set(entry, `sidebar.${writing.id}.${items.length > 0 ? "category" : id ? "doc" : "link"}.${unique}`);
    if (items.length === 0 && !id) return link;
    if (items.length === 0 && id)
      return [label === page?.source.title && !key ? id : { type: "doc", id, label, key }];
    const category = {
      type: "category",
      label,
      key,
      link: id && { type: "doc", id },
      collapsible: fold === "none" ? false : undefined,
      collapsed: fold === "open" || (!fold && kind === "section") ? false : undefined,
      items: id ? items : [...link, ...items],
    };
    return [category];
  });
}
