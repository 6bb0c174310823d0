import type { HeaderItem, SocialLink } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  firstPageOf,
  htmlText,
  isExternal,
  listOf,
  stringOf,
} from "@marquetry/source-kit";
import type { DocsContent } from "../docs-content.ts";
import type { Messages } from "../translations.ts";
import { iconLinkOf } from "./icon-links.ts";
import { hrefOf, type Link, linksIn } from "./links.ts";

export interface NavbarContext {
  messages: Messages;
  /** The URL of the top of the language, and the site's base. */
  prefix: string;
  base: string;
  /** All docs of the language, in the order in which an item looks for its page: the edition's own first. */
  docs: DocsContent[];
}

export interface Navbar {
  header: HeaderItem[];
  social: SocialLink[];
  /** The links that the site adds to its version and language pickers. */
  besidePickers: Link[];
  /** The types of the items that are the site's own components. */
  unread: string[];
}

export function readNavbar(items: unknown, context: NavbarContext): Navbar {
  const navbar: Navbar = { header: [], social: [], besidePickers: [], unread: [] };
  const itemsOf = (list: unknown): HeaderItem[] => listOf(list).map(dataOf).flatMap(itemOf);

  function itemOf(item: Data): HeaderItem[] {
    const type = stringOf(item.type) ?? "default";
    const written = stringOf(item.label);
    const label = (written && context.messages(`item.label.${written}`)) ?? written ?? htmlText(item.html);
    if (type === "search") return [];
    if (type === "html") return linksIn(item.value);
    if (type === "localeDropdown" || type === "docsVersionDropdown") {
      const added = [...itemsOf(item.dropdownItemsBefore), ...itemsOf(item.dropdownItemsAfter)];
      navbar.besidePickers.push(
        ...added.filter(({ href }) => href).map(({ label, href }) => ({ label, href })),
      );
      if (type === "localeDropdown" || docsFor(item, context).length > 1) return [];
    }
    if (type.startsWith("doc")) return docsLink(item, label, context);
    const href = hrefOf(item);
    const items = itemsOf(item.items);
    if (items.length > 0) return [{ label: label ?? stringOf(item["aria-label"]) ?? "…", href, items }];
    if (label && href) return [{ label, href, match: matchOf(item, href, context) }];
    if (href) navbar.social.push(iconLinkOf(item, href));
    else if (type.startsWith("custom-")) navbar.unread.push(type);
    return [];
  }

  for (const item of listOf(items).map(dataOf)) {
    const side = item.position === "right" ? "end" : "start";
    const button = /(?:^|\s)button(?:--primary)?(?:\s|$)/.test(stringOf(item.className) ?? "") || undefined;
    navbar.header.push(...itemOf(item).map((made): HeaderItem => ({ ...made, side, button })));
  }
  return navbar;
}

function docsFor(item: Data, { docs }: NavbarContext): DocsContent[] {
  return docs.filter(({ set }) => set.id === (stringOf(item.docsPluginId) ?? "default"));
}

/** A link to a doc, a sidebar or a version, in the first version that has it. */
function docsLink(item: Data, label: string | undefined, context: NavbarContext): HeaderItem[] {
  for (const { set, pages, sidebars, pageWithId } of docsFor(item, context)) {
    const startOf = (name?: unknown) => {
      const { entries = [] } = sidebars.find((one) => name === undefined || one.name === name) ?? {};
      const first = firstPageOf(entries);
      return pages.find(({ file }) => file === first);
    };
    if (item.type === "doc" || item.type === "docSidebar") {
      const page = item.type === "doc" ? pageWithId(stringOf(item.docId) ?? "") : startOf(item.sidebarId);
      // A sole sidebar is no tab, by which the link would be marked as current.
      const match = sidebars.length === 1 && set.url !== context.prefix ? below(set.url) : undefined;
      if (page) return [{ label: label ?? page.title, href: page.url, match }];
    } else {
      const href = hrefOf(item) ?? (pages.find(({ url }) => url === set.url) ?? startOf())?.url;
      if (href) return [{ label: label ?? set.version.label ?? set.name, href }];
    }
  }
  return [];
}

/** Docusaurus tests addresses that have the base and no final slash. A `to` is current at all below it. */
function matchOf(item: Data, href: string, { prefix, base }: NavbarContext): string | undefined {
  const pattern = stringOf(item.activeBaseRegex);
  if (pattern) return pattern.replace(`^${base}`, "^/").replace(/\/?\$$/, "/?$");
  const own = item.to === undefined || isExternal(href) || href.includes("#") ? "" : href;
  const path = (stringOf(item.activeBasePath) ?? own).replace(/^\/|\/$/g, "");
  return path ? below(`${prefix}${path}/`) : undefined;
}

const below = (url: string): string => `^${url.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}`;
