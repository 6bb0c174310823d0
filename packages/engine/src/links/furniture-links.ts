import { relative } from "node:path";
import type { Marquetry } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type {
  Banner,
  Edition,
  HeaderItem,
  PageFurniture,
  PagerLink,
  RoutedModel,
  SiteFolder,
  SitePage,
  SiteSettings,
} from "@marquetry/site-model";
import {
  editionsOf,
  FRAGMENT_ROOT,
  hrefsFrom,
  isExternal,
  reportAtLine,
  runsCode,
  someOf,
  splitAddress,
} from "@marquetry/source-kit";
import { nearPrefixesOf } from "./edition-links.ts";
import { type LinkOrigin, LinkTargets } from "./link-targets.ts";
import { resolveLinks } from "./resolve-links.ts";

/**
 * Turns the addresses in the header, the footer and each page's pager into URLs of the site, and draws the
 * Markdown of banners and copyright lines as `fragments`. It changes the model in place.
 */
export function resolveFurniture(
  site: RoutedModel,
  marquetry: Marquetry,
  folder: SiteFolder,
  isEmitted: (path: string) => boolean,
): void {
  const top: LinkOrigin = { file: `${site.links.root}index.md`, url: "/" };
  const fragments = new Map<string, string>();
  const linked = new Set<string | undefined>();
  const dead = new Set<string>();
  let known: LinkTargets | undefined;
  const targets = (): LinkTargets => (known ??= new LinkTargets(site, isEmitted));

  function resolve(href: string | undefined, origin: LinkOrigin): string | undefined {
    if (!href) return undefined;
    if (runsCode(href)) return void dead.add(href);
    const { path, suffix } = splitAddress(href.trim());
    if (isExternal(href) || path === "") return href;
    const target = targets().find(path, origin) ?? targets().find(`/${path}`, origin);
    linked.add(target?.file);
    if (!target) dead.add(href);
    // A site that is published beside this one may have the address.
    return (target?.url ?? (path.startsWith("/") ? path : `/${path}`)) + suffix;
  }

  function draw(markdown: string | undefined, origin: LinkOrigin): void {
    if (!markdown || fragments.has(markdown)) return;
    const document = marquetry.parse(markdown, { dialect: "gfm" });
    const edition = { ...origin, sourceFile: top.file };
    const hrefOf = hrefsFrom("/", FRAGMENT_ROOT);
    const { links } = resolveLinks(document, origin, targets(), hrefOf, undefined, undefined, edition);
    for (const { target, path } of links) target ? linked.add(target.file) : dead.add(path);
    const html = marquetry.render(document, "html").output.trim();
    fragments.set(markdown, html.replace(/^<p>((?:(?!<p>).)*)<\/p>$/s, "$1"));
  }

  function resolveSettings(settings: SiteSettings, origin: LinkOrigin): SiteSettings {
    const withUrl = <Link extends { href?: string }>(link: Link): Link => ({
      ...link,
      href: resolve(link.href, origin),
    });
    const inHeader = (item: HeaderItem): HeaderItem => ({
      ...withUrl(item),
      items: item.items?.map(inHeader),
    });
    const { header, social, footer, banner, copyright } = settings;
    draw(textOf(banner), origin);
    draw(copyright, origin);
    return {
      ...settings,
      ...(header && { header: header.map(inHeader) }),
      ...(social && { social: social.map(withUrl).filter(({ href }) => href) }),
      ...(footer && { footer: footer.map((column) => ({ ...column, items: column.items.map(withUrl) })) }),
    };
  }

  function resolvePage(page: SitePage, { prev, next, ...furniture }: PageFurniture): PageFurniture {
    const origin = {
      file: page.from ?? page.file,
      url: page.url,
      linkPrefix: editionsOf(site).of(page).linkPrefix,
    };
    const withUrl = (link: false | PagerLink | undefined) =>
      link && { ...link, href: resolve(link.href, origin) };
    draw(textOf(furniture.banner), origin);
    return { ...furniture, prev: withUrl(prev), next: withUrl(next) };
  }

  /** From the top of an edition, `faq.md` is that edition's page. */
  function topOf(edition: Edition): LinkOrigin {
    const { linkPrefix } = edition;
    if (!linkPrefix) return top;
    const nearPrefixes = nearPrefixesOf(edition, editionsOf(site));
    return { ...top, file: `${site.links.root}${linkPrefix.slice(1)}index.md`, linkPrefix, nearPrefixes };
  }

  site.settings = resolveSettings(site.settings, top);
  for (const edition of site.editions ?? [])
    edition.settings &&= resolveSettings(edition.settings, topOf(edition));
  for (const page of site.pages) page.furniture &&= resolvePage(page, page.furniture);
  site.fragments = Object.fromEntries(fragments);
  for (const file of site.files) if (linked.has(file.file)) file.onlyIfLinked = false;
  reportDead([...dead], folder);
}

const textOf = (banner: Banner | undefined): string | undefined =>
  typeof banner === "object" ? banner.text : banner;

/** At the first place where a file of the site's set-up has the first of them. */
function reportDead(addresses: string[], folder: SiteFolder): void {
  const [first] = addresses;
  if (first === undefined) return;
  const problem = {
    id: "furniture-link-broken",
    severity: "info",
    message: `Links around the pages, as in the header or footer, lead to no page: ${someOf(addresses)}.`,
    hint: "Correct them, or give the full address of what is published beside the site.",
  } as const;
  const quiet = folder.quiet();
  const file = [...folder.named]
    .map((path) => relative(folder.bounds.root, path))
    .find((candidate) => quiet.readText(candidate)?.includes(first));
  if (file) reportAtLine(folder, file, (line) => line.includes(first), problem);
  else folder.diagnostics.push(diagnose(problem, "."));
}
