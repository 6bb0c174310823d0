import type { PageFurniture, PageListing, PagerLink, SitePage } from "@marquetry/site-model";
import { isPageFile } from "../addresses/paths.ts";
import { splitAddress } from "../addresses/urls.ts";
import { type Data, dataOf, stringOf } from "../data/loose-data.ts";
import { fittingSettings } from "../settings/fitting-settings.ts";
import { landingOf } from "./landing.ts";
import type { PageHeader } from "./page-header.ts";
import { UNLISTED } from "./unlisted.ts";

type Switches = Pick<SitePage, "furniture" | "listing" | "editUrl" | "updated" | "key">;

const DATE = /^\d{4}-\d\d-\d\d(?:[T ]|$)/;

// Flat front matter has only text.
const isOff = (value: unknown): boolean => value === false || value === "false";
const isOn = (value: unknown): boolean => value === true || value === "true";
const off = (value: unknown): false | undefined => (isOff(value) ? false : undefined);

/**
 * What a page's front matter says, under the native keys, of the things around it and of where it is listed.
 * Pages may use these keys otherwise, so a value that does not fit is ignored.
 */
export function switchesOf({ frontmatter }: PageHeader): Switches {
  const { edit_url: editUrl } = fittingSettings({ edit_url: frontmatter.edit_url });
  const switches = stated<Switches>({
    furniture: furnitureOf(frontmatter),
    listing: listingOf(frontmatter),
    editUrl: isOff(frontmatter.edit_url) ? "" : typeof editUrl === "string" ? editUrl : undefined,
    updated: off(frontmatter.last_updated) ?? dateOf(frontmatter.last_updated),
    key: stringOf(frontmatter.page_key),
  });
  return switches ?? {};
}

/** The same, with the landing page that `hero` and `features` make. */
export function nativeFieldsOf(header: PageHeader): Partial<SitePage> {
  const landing = landingOf(header.frontmatter);
  return { ...switchesOf(header), ...(landing && { landing }) };
}

/** The files of the pages that are marked `unlisted`, which no navigation shows. */
export function unlistedAmong(headers: PageHeader[]): Set<string> {
  return new Set(headers.filter(({ frontmatter }) => isOn(frontmatter.unlisted)).map(({ file }) => file));
}

function listingOf(data: Data): PageListing | undefined {
  if (isOn(data.unlisted)) return UNLISTED;
  return stated<PageListing>({
    search: off(data.search),
    sitemap: off(data.sitemap),
    index: isOn(data.noindex) ? false : undefined,
    feeds: off(data.feeds),
  });
}

function furnitureOf(data: Data): PageFurniture | undefined {
  const { outline, banner, head } = fittingSettings({
    outline: data.outline,
    banner: isPictureName(data.banner) || typeof data.banner === "number" ? undefined : data.banner,
    head: data.head,
  });
  const tab = typeof data.sidebar === "string" && !isOn(data.sidebar) ? stringOf(data.sidebar) : undefined;
  return stated<PageFurniture>({
    sidebar: off(data.sidebar) ?? tab,
    outline: off(data.outline) ?? outline,
    prev: pagerLinkOf(data.prev),
    next: pagerLinkOf(data.next),
    breadcrumbs: off(data.breadcrumbs),
    header: off(data.header),
    footer: off(data.footer),
    title: off(data.heading),
    width: data.frame === "wide" || data.frame === "full" ? data.frame : undefined,
    banner,
    head,
  });
}

/** Many themes, and Obsidian's plugins, call a page's picture its `banner`. */
function isPictureName(value: unknown): boolean {
  return typeof value === "string" && /^\S+$|^!?\[\[|\.(?:png|jpe?g|gif|webp|avif|svg)$/i.test(value.trim());
}

function pagerLinkOf(value: unknown): PagerLink | false | undefined {
  if (isOff(value)) return false;
  if (typeof value === "string") {
    const isAddress = value.startsWith("/") || isPageFile(splitAddress(value).path);
    return isAddress ? { href: value } : undefined;
  }
  const { label, text, href, link } = dataOf(value);
  return stated<PagerLink>({ label: stringOf(label ?? text), href: stringOf(href ?? link) });
}

function dateOf(value: unknown): string | undefined {
  const written = value instanceof Date ? value.toJSON() : stringOf(value);
  return written && DATE.test(written) && !Number.isNaN(Date.parse(written))
    ? written.replace(" ", "T")
    : undefined;
}

/** Without the fields that are undefined, and undefined if all are. */
function stated<Fields extends object>(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Fields) : undefined;
}
