import type { HeaderItem, MovedProject, SocialLink } from "@marquetry/site-model";
import { isExternal, splitAddress } from "@marquetry/source-kit";
import type { Layout } from "./layout.ts";

const BRANDS: Record<string, string> = {
  github: "GitHub",
  gitlab: "GitLab",
  linkedin: "LinkedIn",
  youtube: "YouTube",
};

/** A file of `static/`, as the configuration names it. */
export const asPath = (url: string | undefined): string | undefined =>
  url && !isExternal(url) ? url.replace(/^\//, "") : url;

type Linker = (href: string) => { to: string } | { href: string };

/** The value of `themeConfig`. `docsItems` are the navbar's ways into the sidebars. */
export function themeOf(project: MovedProject, layout: Layout, docsItems: object[]): object {
  const { banner, image, outline } = project.settings;
  const routes = new Set(["/", ...project.pages.flatMap(({ url }) => (layout.localeAt(url) ? [] : url))]);
  const linkTo: Linker = (href) => {
    if (isExternal(href) || !href.startsWith("/")) return { href };
    const { path } = splitAddress(href);
    return routes.has(path) ? { to: layout.blog?.standInFor(path) ?? href } : { to: `pathname://${href}` };
  };
  const { text, id, dismissible } = typeof banner === "object" ? banner : { text: banner };
  const [least, most] = outline?.map((level) => Math.max(2, level)).sort() ?? [];
  return {
    image: asPath(image),
    colorMode: { respectPrefersColorScheme: true },
    announcementBar: text
      ? { id, content: project.htmlOf(text) || text, isCloseable: dismissible }
      : undefined,
    navbar: navbarOf(project, layout, docsItems, linkTo),
    footer: footerOf(project, linkTo),
    tableOfContents:
      outline && `${outline}` !== "2,3" ? { minHeadingLevel: least, maxHeadingLevel: most } : undefined,
  };
}

function navbarOf({ settings }: MovedProject, layout: Layout, docsItems: object[], linkTo: Linker): object {
  const { title, logo, logo_dark, show_title, header = [], repo } = settings;
  // A dropdown has one level.
  const linksIn = ({ label, href, items = [] }: HeaderItem): object[] => [
    ...(href && label ? [{ label, ...linkTo(href) }] : []),
    ...items.flatMap(linksIn),
  ];
  const items = header.flatMap((item) => {
    const position = item.side === "end" ? "right" : undefined;
    const below = item.items?.flatMap(linksIn) ?? [];
    if (below.length === 0) return linksIn(item).map((link) => ({ ...link, position }));
    return {
      type: "dropdown",
      label: item.label,
      ...(item.href && linkTo(item.href)),
      position,
      items: below,
    };
  });
  const isLinked = (address: string): boolean => header.some(({ href }) => href === address);
  const { blog, versions, locales } = layout;
  return {
    title: logo && show_title === false ? undefined : title || "Documentation",
    logo: logo && { alt: title ?? "", src: asPath(logo), srcDark: asPath(logo_dark) },
    items: [
      ...docsItems,
      ...items,
      ...(blog && !isLinked(blog.prefix) ? [{ label: "Blog", to: blog.prefix }] : []),
      ...(versions.length > 0 ? [{ type: "docsVersionDropdown", position: "right" }] : []),
      ...(locales.length > 0 ? [{ type: "localeDropdown", position: "right" }] : []),
      ...(repo?.startsWith("http") && !isLinked(repo)
        ? [{ label: nameOf({ icon: "", href: repo }), href: repo, position: "right" }]
        : []),
    ],
  };
}

function footerOf({ settings, htmlOf }: MovedProject, linkTo: Linker): object | undefined {
  const { footer = [], social = [], copyright } = settings;
  const elsewhere = { title: undefined, items: social.map((link) => ({ ...link, label: nameOf(link) })) };
  const columns = [...footer, elsewhere]
    .map(({ title, items }) => ({
      title,
      items: items.map(({ label, href }) =>
        href ? { label, ...linkTo(href) } : { html: label.replaceAll("&", "&amp;").replaceAll("<", "&lt;") },
      ),
    }))
    .filter(({ items }) => items.length > 0);
  if (columns.length === 0 && !copyright) return undefined;
  const links = columns.some(({ title }) => title) ? columns : columns.flatMap(({ items }) => items);
  return { style: "dark", links, copyright: (copyright && htmlOf(copyright)) || undefined };
}

/** The theme has no icons for other sites, so their links are words. */
function nameOf({ icon, href, label }: SocialLink): string {
  if (label) return label;
  const host = URL.canParse(href) ? new URL(href).hostname.replace(/^www\./, "") : "";
  const isBrand = /^[a-z]+$/.test(icon) && icon !== "link";
  const capitalised = isBrand && icon.charAt(0).toUpperCase() + icon.slice(1);
  return BRANDS[host.split(".")[0] ?? ""] ?? (capitalised || host || href);
}
