import type { Marquetry } from "@marquetry/core";
import type { Edition, FooterColumn, HeaderItem, RoutedModel, SitePage } from "@marquetry/site-model";
import { editionsOf, splitAddress } from "@marquetry/source-kit";
import type { HeaderLink, SurroundingsView } from "../view/surroundings.ts";
import { CurrentLink } from "./current-link.ts";
import { LinkIcons, labelOfSocial } from "./link-icons.ts";
import type { PageContext } from "./page-context.ts";

type LinksView = Pick<SurroundingsView, "headerLinks" | "socialLinks" | "footerColumns">;

interface EditionLinks {
  header: HeaderItem[];
  /** With those inside dropdowns. */
  everyItem: HeaderItem[];
  footer: FooterColumn[];
  /** Pages at one depth, with the same current link, share a view. The shell draws each once. */
  views: Map<string, LinksView>;
}

/** Makes the links of the header and the footer. */
export class SiteLinks {
  private readonly site: RoutedModel;
  private readonly icons: LinkIcons;
  private readonly current = new CurrentLink();
  private readonly known = new Map<Edition, EditionLinks>();
  private pagesByUrl?: Map<string, SitePage>;

  constructor(site: RoutedModel, marquetry: Marquetry) {
    this.site = site;
    this.icons = new LinkIcons(marquetry);
  }

  viewOf(context: PageContext, homeUrl: string): LinksView {
    const links = this.linksOf(context);
    const index = this.current.indexIn(links.everyItem, context, homeUrl);
    const current = links.everyItem[index];
    const key = `${index} ${current?.href === context.page.url} ${context.hrefOf("/")}`;
    const view = links.views.get(key) ?? this.makeView(links, current, context);
    links.views.set(key, view);
    return view;
  }

  private makeView(links: EditionLinks, current: HeaderItem | undefined, context: PageContext): LinksView {
    const { page, settings, linkTo } = context;
    const linkOf = (item: HeaderItem): HeaderLink => {
      const items = item.items?.map(linkOf);
      const iconHtml = this.icons.htmlOf(item, linkTo);
      const isCurrent = item === current || items?.some((inner) => inner.current);
      return {
        label: item.label,
        href: item.href && linkTo(item.href),
        items,
        iconHtml,
        iconOnly: Boolean(iconHtml) && item.icon_only,
        side: item.side,
        button: item.button,
        current: isCurrent ? (item.href === page.url ? "page" : "part") : undefined,
      };
    };
    return {
      headerLinks: links.header.map(linkOf),
      socialLinks: settings.social?.map((link) =>
        linkOf({ ...link, label: labelOfSocial(link), icon_only: true }),
      ),
      footerColumns: links.footer.map(({ title, items }) => ({ title, items: items.map(linkOf) })),
    };
  }

  private linksOf({ edition, settings }: PageContext): EditionLinks {
    const known = this.known.get(edition);
    if (known) return known;
    const moved = (item: HeaderItem): HeaderItem => ({
      ...item,
      href: item.href && this.within(edition, item.href),
      items: item.items?.map(moved),
    });
    const header = edition.settings?.header ?? settings.header?.map(moved) ?? [];
    const footer =
      edition.settings?.footer ??
      settings.footer?.map((column) => ({ ...column, items: column.items.map(moved) })) ??
      [];
    const links = { header, everyItem: header.flatMap(withInner), footer, views: new Map() };
    this.known.set(edition, links);
    return links;
  }

  /** A link that all editions share keeps the reader in their language, and in their version if it has the page. */
  private within(edition: Edition, href: string): string {
    const editions = editionsOf(this.site);
    if (edition === editions.first) return href;
    this.pagesByUrl ??= new Map(this.site.pages.map((page) => [page.url, page]));
    const { path, suffix } = splitAddress(href);
    const target = this.pagesByUrl.get(path);
    if (!target) return href;
    const home = editions.of(target);
    if (home.language?.lang !== editions.first.language?.lang) return href;
    const translated = editions
      .languagesOf(home)
      .find((one) => one.language?.lang === edition.language?.lang);
    const followsVersion =
      home.version?.status === "current" && edition.version && edition.version.group === home.version.group;
    const same =
      (followsVersion && editions.counterpart(target, edition)) ||
      (translated && editions.counterpart(target, translated));
    return same ? same.url + suffix : href;
  }
}

function withInner(item: HeaderItem): HeaderItem[] {
  return [...(item.items ?? []).flatMap(withInner), item];
}
