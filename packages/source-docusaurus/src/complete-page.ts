import { posix } from "node:path";
import { type Component, type Document, walk } from "@marquetry/core";
import { rewriteAddresses } from "@marquetry/core/kit";
import type { NavEntry, SiteModel, SitePage } from "@marquetry/site-model";
import { component, firstPageOf, paragraph, words } from "@marquetry/source-kit";

const CARD_LIST = /^doc-?card-?list$/i;

/** Draws the lists of a category's pages, and turns Docusaurus's own kinds of address into plain ones. */
export function completePage(document: Document, page: SitePage, site: SiteModel): void {
  const { tree } = document;
  const isBlogIndex = site.blogs?.some(({ hosts }) => hosts?.includes(page.file));
  if (page.api?.replacesText) {
    // Its text is the plugin's components, which the operation itself replaces.
    tree.children = [];
    document.diagnostics = [];
  }
  if (page.generated !== undefined && page.addedBy === undefined && !isBlogIndex && !page.api) {
    if (page.description && tree.children.length === 0)
      tree.children.push(paragraph(words(page.description)));
    tree.children.push(cardsFor(page, site));
  }
  walk(tree, (node) => {
    if (node.type === "component" && CARD_LIST.test(node.name)) Object.assign(node, cardsFor(page, site));
  });
  document.diagnostics = document.diagnostics.filter(
    ({ id, message }) => id !== "component-unknown" || !CARD_LIST.test(message.split('"')[1] ?? ""),
  );
  rewriteAddresses(tree, (address) =>
    address
      .replace(/^pathname:\/\//, "")
      .replace(/^@site\/.*/, (path) => posix.join("/", path.slice("@site".length))),
  );
}

function cardsFor(page: SitePage, { navigation, pages }: SiteModel): Component {
  const byFile = new Map(pages.map((other) => [other.file, other]));
  const cards = (categoryOf(page.file, navigation) ?? []).flatMap((entry) => {
    const href = entry.href ?? byFile.get(firstPageOf([entry]) ?? "")?.url;
    const description = byFile.get(entry.page ?? "")?.description;
    const body = description ? [paragraph(words(description))] : [];
    return href ? [component("card", { href }, body, words(entry.label))] : [];
  });
  return component("grid", {}, cards);
}

/** The entries under a category's own page, or else those beside the page. */
function categoryOf(file: string, entries: NavEntry[]): NavEntry[] | undefined {
  for (const entry of entries) {
    if (entry.page === file)
      return entry.children.length > 0 ? entry.children : entries.filter((other) => other !== entry);
    const found = categoryOf(file, entry.children);
    if (found) return found;
  }
  return undefined;
}
