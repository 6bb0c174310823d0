import type { NavEntry } from "@marquetry/site-model";
import { nameOf } from "@marquetry/source-kit";
import type { Item } from "../navigation/items.ts";
import { isIndex, titleFromName } from "../pages.ts";
import type { ModulePages } from "./module-pages.ts";

/** api-autonav fills the entry that has its title, or else adds one at the end of `nav`. */
export function withModuleSection(nav: Item[], { section }: ModulePages): Item[] {
  if (!section || nav.length === 0) return nav;
  let isPlaced = false;
  const placed = (item: Item): Item => {
    const isOwn =
      item.children.length === 0 &&
      (item.label ?? item.target) === section.label &&
      !item.target?.endsWith(".md");
    isPlaced ||= isOwn || item.target === section.target;
    return isOwn ? { ...section, children: [] } : { ...item, children: item.children.map(placed) };
  };
  const items = nav.map(placed);
  return isPlaced ? items : [...items, { ...section, children: [] }];
}

/** A package's page stands for its folder, which keeps the spelling of its name. */
export function withPackageEntries(entries: NavEntry[], { pages, section }: ModulePages): NavEntry[] {
  if (pages.length === 0) return entries;
  const packages = new Map(pages.filter(({ path }) => isIndex(path)).map(({ file, title }) => [file, title]));
  const sectionName = titleFromName(nameOf(section?.target.slice(0, -1) ?? ""));
  const holdsModules = (entry: NavEntry): boolean =>
    pages.some(({ file }) => file === entry.page) || entry.children.some(holdsModules);
  function tidied(entry: NavEntry): NavEntry {
    const index =
      entry.page === undefined ? entry.children.find(({ page = "" }) => packages.has(page)) : undefined;
    const children = entry.children.filter((child) => child !== index).map(tidied);
    const name = packages.get(index?.page ?? "") ?? "";
    const label = index && entry.label === titleFromName(name) ? name : entry.label;
    return { ...entry, label, page: entry.page ?? index?.page, children };
  }
  return entries
    .map((entry) =>
      section && entry.label === sectionName && holdsModules(entry)
        ? { ...entry, label: section.label }
        : entry,
    )
    .map(tidied);
}
