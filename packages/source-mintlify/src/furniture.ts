import { capitalised, isRecord } from "@marquetry/core/kit";
import type { FooterColumn, HeaderItem, HeadTag, SiteSettings, SocialLink } from "@marquetry/site-model";
import { type Data, dataOf, listOf, stringOf } from "@marquetry/source-kit";

type Furniture = Pick<SiteSettings, "header" | "footer" | "social" | "banner">;

/** Mintlify's names for brands, where they are not the usual ones. */
const BRANDS = new Map([
  ["twitter", "x"],
  ["x-twitter", "x"],
  ["website", "globe"],
  ["earth-americas", "globe"],
  ["hacker-news", "ycombinator"],
]);

/** The header, footer and banner of the site, or those that one of its languages has of its own. */
export function furnitureOf(part: Data): Furniture {
  const footer = dataOf(part.footer);
  const all = {
    header: headerOf(part),
    footer: listOf(footer.links).map(dataOf).map(columnOf),
    social: socialOf(footer.socials ?? part.footerSocials),
  };
  const { content, dismissible } = dataOf(part.banner);
  const text = stringOf(content);
  return {
    ...Object.fromEntries(Object.entries(all).filter(([, list]) => list.length > 0)),
    ...(text && { banner: { text, dismissible: dismissible === true } }),
  };
}

export function iconOf(value: unknown): string | undefined {
  return stringOf(isRecord(value) ? value.name : value);
}

export function headOf(config: Data): HeadTag[] | undefined {
  const { canonical: _canonical, ...tags } = dataOf(dataOf(config.seo).metatags ?? config.metadata);
  const head = Object.entries(tags).flatMap(([name, value]): HeadTag[] => {
    const content = typeof value === "string" ? value : undefined;
    return content
      ? [{ tag: "meta", attrs: { [name.startsWith("og:") ? "property" : "name"]: name, content } }]
      : [];
  });
  return head.length > 0 ? head : undefined;
}

function headerOf(part: Data): HeaderItem[] {
  const navbar = dataOf(part.navbar);
  const links = listOf(navbar.links ?? part.topbarLinks).flatMap((link) => itemOf(dataOf(link), false));
  return [...links, ...itemOf(dataOf(navbar.primary ?? part.topbarCtaButton), true)];
}

function itemOf(link: Data, isPrimary: boolean): HeaderItem[] {
  const href = stringOf(link.href ?? link.url);
  if (!href) return [];
  const label = stringOf(link.label ?? link.name);
  const brand = { github: "GitHub", discord: "Discord" }[String(link.type)];
  if (brand)
    return [{ label: label ?? brand, href, icon: String(link.type), icon_only: !label, side: "end" }];
  return [
    { label: label ?? href, href, icon: iconOf(link.icon), side: "end", button: isPrimary || undefined },
  ];
}

function columnOf({ header, title, items, links }: Data): FooterColumn {
  const written = listOf(items ?? links).map(dataOf);
  return {
    title: stringOf(header ?? title),
    items: written.map(({ label, href, url }) => ({
      label: stringOf(label) ?? "",
      href: stringOf(href ?? url),
    })),
  };
}

function socialOf(value: unknown): SocialLink[] {
  const pairs = Array.isArray(value)
    ? value.map(dataOf).map(({ type, url }) => [String(type), url] as const)
    : Object.entries(dataOf(value));
  return pairs.flatMap(([name, address]) => {
    const href = stringOf(address);
    return href
      ? { icon: BRANDS.get(name) ?? name, href, label: BRANDS.has(name) ? capitalised(name) : undefined }
      : [];
  });
}
