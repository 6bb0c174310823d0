import type { HeaderItem, NavEntry } from "@marquetry/site-model";
import { dataOf, labelFromName, nameOf, navigationFromTree } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import type { Entry } from "./pages.ts";
import type { SidebarReader } from "./sidebar.ts";

interface Sidebar {
  prefix: string;
  /** Its place among the keys of `sidebar`. */
  order: number;
  children: NavEntry[];
  /** The pages that show it. */
  shownBy: Entry[];
}

export interface Menu {
  navigation: NavEntry[];
  /** Whether each entry at its top is a sidebar. */
  hasTabs: boolean;
}

/** The sidebars of one language. Each of its pages is told which one it shows. */
export function menuOf(
  site: Configuration,
  entries: Entry[],
  reader: SidebarReader,
  header: HeaderItem[],
): Menu {
  const sidebars = sidebarsOf(entries, reader);
  const shown = new Set(sidebars.flatMap(({ shownBy }) => shownBy));
  const bare = entries.filter((entry) => !shown.has(entry));
  if (sidebars.length === 0 || site.lacksEntries()) {
    if (bare.length > 0) sidebars.push({ prefix: "/", order: 0, children: [], shownBy: bare });
    const listed = new Set(sidebars.flatMap(({ children }) => filesIn(children)));
    for (const { children, shownBy } of sidebars) {
      const rest = shownBy.map(({ page }) => page).filter(({ file }) => !listed.has(file));
      children.push(...navigationFromTree(rest, commonFolderOf(shownBy, site.root)));
    }
  } else {
    for (const { page } of bare) page.furniture = { ...page.furniture, sidebar: false };
  }
  if (sidebars.length < 2) return { navigation: sidebars[0]?.children ?? [], hasTabs: false };

  const labels = new Set<string>();
  const navigation = sidebars.map(({ prefix, children, shownBy }): NavEntry => {
    const names = [
      headerLabelOf(header, prefix),
      labelFromName(nameOf(prefix.replace(/\/$/, ""))),
      children[0]?.label,
    ];
    const label = names.find((name) => name && !labels.has(name)) ?? prefix;
    labels.add(label);
    for (const { page } of shownBy) page.furniture = { sidebar: label, ...page.furniture };
    return { kind: "item", label, children };
  });
  return { navigation, hasTabs: true };
}

/** Those that some page shows. Several prefixes often share one. */
function sidebarsOf(entries: Entry[], reader: SidebarReader): Sidebar[] {
  const byValue = new Map<unknown, Sidebar>();
  const byContent = new Map<string, Sidebar>();
  for (const entry of entries) {
    const found = sidebarFor(entry);
    if (!found) continue;
    const { value, ...place } = found;
    let sidebar = byValue.get(value);
    if (!sidebar) {
      const children = reader.read(value);
      const content = JSON.stringify(children);
      sidebar = byContent.get(content) ?? { ...place, children, shownBy: [] };
      byContent.set(content, sidebar);
      byValue.set(value, sidebar);
    }
    sidebar.shownBy.push(entry);
  }
  const sidebars = [...byContent.values()].filter(({ children }) => children.length > 0);
  return sidebars.sort((left, right) => left.order - right.order);
}

/** Of the prefixes that fit a page, the one with the most segments counts. */
function sidebarFor({ path, scope }: Entry): { prefix: string; order: number; value: unknown } | undefined {
  const { sidebar } = scope.theme;
  const byPrefix = Array.isArray(sidebar) ? { "/": sidebar } : dataOf(sidebar);
  const [best] = Object.keys(byPrefix)
    .map((key, order) => ({ key, order, prefix: key.replace(/^\/?/, "/") }))
    .filter(({ prefix }) => `/${path}`.startsWith(prefix))
    .sort((left, right) => right.key.split("/").length - left.key.split("/").length);
  return best && { prefix: best.prefix, order: best.order, value: byPrefix[best.key] };
}

/** What the header calls the part of the site that a sidebar is for. */
function headerLabelOf(header: HeaderItem[], prefix: string): string | undefined {
  return prefix === "/" ? undefined : header.find(({ href }) => href?.startsWith(prefix))?.label;
}

/** A language's pages need no group for the folder that they all lie in. */
function commonFolderOf(entries: Entry[], root: string): string {
  const folder = `${root}${entries[0]?.page.file.slice(root.length).split("/")[0]}/`;
  return entries.every(({ page }) => page.file.startsWith(folder)) ? folder : root;
}

function filesIn(entries: NavEntry[]): (string | undefined)[] {
  return entries.flatMap(({ page, children }) => [page, ...filesIn(children)]);
}
