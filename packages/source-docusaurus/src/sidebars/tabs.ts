import type { NavEntry } from "@marquetry/site-model";
import { labelFromName } from "@marquetry/source-kit";
import type { DocsContent } from "../docs-content.ts";

/** What the header calls a page, by its URL. */
type LinkLabels = Map<string, string>;

/**
 * One top-level entry for each sidebar, named as the header names it. `taken` has the labels of the edition's
 * other tabs. A page that is in several is told which it shows.
 */
export function tabsOf(docs: DocsContent, linkLabels: LinkLabels, taken: Set<string>): NavEntry[] {
  const { set, sidebars, pages, shown } = docs;
  const labels = new Map<string, string>();
  const tabs = sidebars.map(({ name, entries }): NavEntry => {
    const urls = new Set(pages.filter(({ file }) => shown.get(file) === name).map(({ url }) => url));
    const linked = [...linkLabels].find(([url]) => urls.has(url))?.[1];
    const wanted =
      linked ?? labelFromName(sidebars.length > 1 ? wordsOf(name) : set.id.replace(/^default$/, "docs"));
    let label = wanted;
    for (let count = 2; taken.has(label); count++) label = `${wanted} ${count}`;
    taken.add(label);
    labels.set(name, label);
    return { kind: "section", label, children: entries };
  });
  for (const page of pages) {
    const label = labels.get(shown.get(page.file) ?? "");
    const listing = tabs.filter((tab) => lists(tab, page.file, page.url));
    if (label !== undefined && (listing.length !== 1 || listing[0]?.label !== label))
      page.furniture = { ...page.furniture, sidebar: label };
  }
  return tabs;
}

function lists({ page, url, children }: NavEntry, file: string, address: string): boolean {
  const isLinked = url !== undefined && address.endsWith(url);
  return page === file || isLinked || children.some((child) => lists(child, file, address));
}

function wordsOf(name: string): string {
  const words = name.replace(/^version-.*\/|^default(?=Sidebar$)|[-_]?sidebar$/gi, "");
  return words.replace(/(?<=[a-z])(?=[A-Z])/g, " ") || "docs";
}
