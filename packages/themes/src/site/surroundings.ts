import type { Marquetry } from "@marquetry/core";
import type { Banner, HeadTag, RoutedModel } from "@marquetry/site-model";
import { editionsOf, editUrlsOf, isIndexed, placedFragment, repoUrlOf } from "@marquetry/source-kit";
import type { BannerView, SurroundingsView } from "../view/surroundings.ts";
import { EditionChoices } from "./edition-choices.ts";
import type { PageContext } from "./page-context.ts";
import { SiteLinks } from "./site-links.ts";

const SITE_ADDRESS = /^\/(?!\/)/;

/** Makes what stands above and below each page: its header, notices and footer. */
export class Surroundings {
  private readonly site: RoutedModel;
  private readonly choices: EditionChoices;
  private readonly links: SiteLinks;
  private readonly editUrlOf: (file: string) => string | undefined;

  constructor(site: RoutedModel, marquetry: Marquetry) {
    this.site = site;
    this.editUrlOf = editUrlsOf(site);
    this.choices = new EditionChoices(site);
    this.links = new SiteLinks(site, marquetry);
  }

  homeHrefOf({ edition, hrefOf }: PageContext): string {
    return hrefOf(this.choices.homeUrlOf(edition));
  }

  viewOf(context: PageContext): SurroundingsView {
    const { page, settings } = context;
    const { furniture = {} } = page;
    const updated = page.updated ?? editionsOf(this.site).pageNamed(page.from)?.updated;
    return {
      homeHref: this.homeHrefOf(context),
      repoUrl: repoUrlOf(settings.repo),
      editUrl: page.editUrl ?? (page.file && this.editUrlOf(page.from ?? page.file)),
      updated: updated || undefined,
      showHeader: furniture.header,
      showFooter: furniture.footer,
      banner: this.bannerOf(furniture.banner ?? settings.banner, context),
      copyrightHtml: this.htmlOf(settings.copyright, context),
      headTags: headTagsOf(context),
      noindex: !isIndexed(page, this.site),
      ...this.links.viewOf(context, this.choices.homeUrlOf(context.edition)),
      ...this.choices.viewOf(context),
    };
  }

  private bannerOf(banner: Banner | undefined, context: PageContext): BannerView | undefined {
    if (banner === undefined) return undefined;
    const { text, id, dismissible = true } = typeof banner === "string" ? { text: banner } : banner;
    const html = this.htmlOf(text, context);
    if (!html) return undefined;
    return { html, id: dismissible ? Bun.hash.crc32(`${id ?? text}`).toString(36) : undefined };
  }

  private htmlOf(markdown: string | undefined, { hrefOf }: PageContext): string | undefined {
    const html = markdown && this.site.fragments?.[markdown];
    return html && placedFragment(html, hrefOf("/"));
  }
}

/** The site's tags and then the page's, whose `meta` replaces the site's of the same name. */
function headTagsOf({ page, settings, linkTo }: PageContext): HeadTag[] {
  const own = page.furniture?.head ?? [];
  const nameOf = ({ tag, attrs }: HeadTag) => (tag === "meta" ? (attrs?.name ?? attrs?.property) : undefined);
  const isKept = (tag: HeadTag) => !nameOf(tag) || !own.some((other) => nameOf(other) === nameOf(tag));
  return [...(settings.head ?? []).filter(isKept), ...own].map((tag) => {
    const attrs = { ...tag.attrs };
    for (const name of ["href", "src"]) {
      const address = attrs[name];
      if (typeof address === "string" && SITE_ADDRESS.test(address)) attrs[name] = linkTo(address);
    }
    return { ...tag, attrs };
  });
}
