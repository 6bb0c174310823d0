import { escapeHtml } from "@marquetry/core/kit";
import type { Edition, Feature, HeroAction, Landing, SiteEditor, SiteModel } from "@marquetry/site-model";
import { Editions, firstPageOf, isExternal, outputFileOf, splitAddress } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { mainSections, navigationFrom } from "./main-sections.ts";

/** Makes a home page for each language of a site whose own is a program. */
export function addStandInHomes(site: SiteEditor): void {
  const { model, addPage, report } = site;
  if (model.programmedHome === undefined) return;
  const editions = new Editions(model);
  const taken = new Set([...model.pages, ...model.files].map(({ url }) => outputFileOf(url)));
  const homeless = homeEditions(editions).filter((one) => !taken.has(outputFileOf(homeUrlOf(one, editions))));

  for (const edition of homeless) {
    const { title = "", description, ...settings } = editions.settingsOf(edition);
    addPage({
      url: homeUrlOf(edition, editions),
      title: title || wordsFor(settings)("home"),
      description,
      edition: edition.id,
      tree: { type: "root", children: [] },
      landing: landingFor(site, editions, edition),
      furniture: {
        sidebar: false,
        outline: false,
        prev: false,
        next: false,
        breadcrumbs: false,
        width: "wide",
      },
      updated: false,
      navigation: false,
    });
  }
  if (homeless.length === 0) return;
  const message =
    "This home page is a program, which is not run. One was made from the site's title, tagline, logo and main sections.";
  const hint = "To have your own, write a Markdown page at that address.";
  report({ id: "home-page-made", severity: "info", message, hint }, model.programmedHome);
}

/** In each language, the edition that is nearest to the top of the site. */
function homeEditions({ all }: Editions): Edition[] {
  const byDepth = all.toSorted((left, right) => left.prefix.length - right.prefix.length);
  const isFirst = (edition: Edition): boolean =>
    byDepth.find(({ language }) => language?.lang === edition.language?.lang) === edition;
  return byDepth.filter(isFirst);
}

/** The docs may all lie below a folder such as `/docs/`, which the home page does not. */
function homeUrlOf({ prefix, language }: Edition, { first }: Editions): string {
  const [top = "/"] = /^\/[^/]+\//.exec(prefix) ?? [];
  if (top.toLowerCase() === `/${language?.lang.toLowerCase()}/`) return top;
  return language?.lang === first.language?.lang ? "/" : prefix;
}

function landingFor({ model, folder }: SiteEditor, editions: Editions, edition: Edition): Landing {
  const { title, description, logo, logo_dark, show_title } = editions.settingsOf(edition);
  const urlOf = (picture: string | undefined): string | undefined => {
    if (!picture || isExternal(picture)) return picture;
    const path = picture.replace(/^\.?\//, "");
    const published = model.files.find(({ file, url }) => url === `/${path}` || file === path);
    return published?.url ?? (!path.startsWith("../") && folder.has(path) ? `/${path}` : undefined);
  };
  // A logo that replaces the title would only repeat the headline.
  const src = show_title === false ? undefined : urlOf(logo);
  return {
    hero: {
      name: title && escapeHtml(title),
      tagline: description && escapeHtml(description),
      image: src ? { src, dark: urlOf(logo_dark) } : undefined,
      actions: actionsFor(editions, edition),
    },
    features: sectionCards(model, editions, edition),
  };
}

/** A home page whose program gave a hero and nothing else gets the main sections below it. */
export function fillBareHomes({ model }: SiteEditor): void {
  const bare = model.pages.filter(({ landing }) => landing?.hero && landing.body === "" && !landing.features);
  if (bare.length === 0) return;
  const editions = new Editions(model);
  for (const edition of homeEditions(editions)) {
    const home = bare.find(({ url }) => outputFileOf(url) === outputFileOf(homeUrlOf(edition, editions)));
    if (!home?.landing) continue;
    home.landing.features = sectionCards(model, editions, edition).filter(({ href }) => href !== home.url);
  }
}

function sectionCards(model: SiteModel, editions: Editions, edition: Edition): Feature[] {
  return mainSections(editions, edition, pageTest(model)).map(({ label, summary, href, icon }) => ({
    title: escapeHtml(label),
    details: summary && escapeHtml(summary),
    href,
    icon,
  }));
}

/** Tells whether an address of the header leads to a page. It may also lead to a program, which is not built. */
function pageTest({ pages, blogs = [] }: SiteModel): (href: string) => boolean {
  const plain = (path: string): string => path.replace(/^\/|\/$/g, "");
  const known = new Set([...pages, ...blogs].map(({ url }) => plain(url)));
  return (href) => known.has(plain(splitAddress(href).path));
}

function actionsFor(editions: Editions, edition: Edition): HeroAction[] {
  const settings = editions.settingsOf(edition);
  const words = wordsFor(settings);
  const start = editions.pageNamed(firstPageOf(navigationFrom(editions, edition)));
  const actions: HeroAction[] = start ? [{ label: words("get_started"), href: start.url }] : [];
  if (settings.repo && isExternal(settings.repo))
    actions.push({ label: words("repository"), href: settings.repo, variant: "secondary" });
  return actions;
}
