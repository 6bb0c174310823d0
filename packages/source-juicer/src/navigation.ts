import { posix } from "node:path";
import type { NavEntry } from "@marquetry/site-model";
import { folderOf, isExternal, navigationFromTree, textField } from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { type JuicerPage, pageOrder } from "./pages.ts";

/** The folders' tree, with each section's entries in its own `sortBy` order, or else the site's. */
export function sortedTree(pages: JuicerPage[], root: string, site: Configuration): NavEntry[] {
  // The tree knows a section's page by its usual name.
  const keyOf = ({ file, isSection }: JuicerPage) => (isSection ? `${folderOf(file)}_index.md` : file);
  const byKey = new Map(pages.map((page) => [keyOf(page), page]));
  const pageOf = (entry: NavEntry) => byKey.get(entry.page ?? "");
  const home = byKey.get(`${root}_index.md`);

  function sorted(entries: NavEntry[], section: JuicerPage | undefined): NavEntry[] {
    const compare = pageOrder((section && textField(section.header, "sortby")) ?? site.sortBy);
    const homeFirst = (entry: NavEntry) => Number(pageOf(entry)?.url !== "/");
    return entries
      .toSorted((left, right) => homeFirst(left) - homeFirst(right) || compare(pageOf(left), pageOf(right)))
      .map((entry) => ({
        ...entry,
        page: pageOf(entry)?.file,
        children: sorted(entry.children, pageOf(entry)),
      }));
  }
  return sorted(
    navigationFromTree(
      [...byKey].map(([file, page]) => ({ ...page, file })),
      root,
    ),
    home,
  );
}

/** The `nav` list: a file is a page, other text is a heading, and a table gives its files labels. */
export function listedNavigation(
  nav: unknown[],
  pages: JuicerPage[],
  root: string,
  site: Configuration,
): NavEntry[] {
  const byFile = new Map(pages.map((page) => [page.file, page]));

  function linkTo(target: unknown, label?: string): NavEntry[] {
    if (label !== undefined && Array.isArray(target))
      return [{ kind: "item", label, children: entriesOf(target) }];
    const path = String(target);
    if (isExternal(path)) return [{ kind: "item", label: label ?? path, href: path, children: [] }];
    const page = byFile.get(posix.join(".", root, path));
    if (page) return [{ kind: "item", label: label ?? page.title, page: page.file, children: [] }];
    const message = `\`nav\` lists \`${path}\`, which is not a published page.`;
    site.report(
      { id: "nav-page-missing", message, hint: "Mend its path, publish it, or remove the entry." },
      "nav",
    );
    return [];
  }

  function entriesOf(items: unknown[]): NavEntry[] {
    const top: NavEntry[] = [];
    let current = top;
    for (const item of items) {
      if (typeof item === "object" && item !== null) {
        for (const [label, target] of Object.entries(item)) current.push(...linkTo(target, label));
      } else if (/\.(?:md|markdown)$/i.test(String(item))) {
        current.push(...linkTo(item));
      } else {
        current = [];
        top.push({ kind: "section", label: String(item), children: current });
      }
    }
    return top;
  }
  return entriesOf(nav);
}
