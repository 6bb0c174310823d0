import type { FrontMatter } from "@marquetry/core";
import { escapeHtml } from "@marquetry/core/kit";
import type { HeadTag, Landing, MovedPage, PageFurniture, Picture } from "@marquetry/site-model";

/** What the default theme reads from a page's front matter. */
export function frontMatterOf({ source, landing }: MovedPage): FrontMatter {
  const { furniture = {}, listing = {} } = source;
  const keys = {
    ...(landing ? { ...homeOf(landing), title: source.title } : furnitureOf(furniture)),
    search: listing.search,
    head: furniture.head?.length ? furniture.head.map(headTagOf) : undefined,
  };
  return JSON.parse(JSON.stringify(keys));
}

export function headTagOf({ tag, attrs = {}, content }: HeadTag): unknown[] {
  const written = Object.entries(attrs).filter(([, value]) => value !== false);
  const texts = Object.fromEntries(
    written.map(([name, value]) => [name, value === true ? "" : String(value)]),
  );
  return content === undefined ? [tag, texts] : [tag, texts, content];
}

function furnitureOf({ sidebar, outline, header }: PageFurniture): object {
  return {
    sidebar: sidebar === false ? false : undefined,
    aside: outline === false ? false : undefined,
    navbar: header,
  };
}

function homeOf({ hero, features }: Landing): object {
  const { image, actions, ...texts } = hero ?? {};
  return {
    layout: "home",
    hero: hero && {
      ...texts,
      image: image && "src" in image ? pictureOf(image) : undefined,
      actions: actions?.map(({ label, href, variant }) => ({
        theme: variant === "primary" ? "brand" : "alt",
        text: label,
        link: href,
      })),
    },
    features: features?.map(({ title, details, icon, href, linkText }) => ({
      // The theme would show an icon's name as text.
      icon: typeof icon === "object" ? pictureOf(icon) : icon?.match(/^[\w:/-]+$/) ? undefined : icon,
      title,
      details,
      link: href,
      linkText: linkText && escapeHtml(linkText),
    })),
  };
}

export function pictureOf({ src, dark, alt }: Picture): object {
  return dark ? { light: src, dark, alt } : { src, alt };
}
