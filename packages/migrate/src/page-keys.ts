import type { FrontMatter } from "@marquetry/core";
import type { Feature, Hero, Landing, PagerLink, Picture, SitePage } from "@marquetry/site-model";

/** Gives the address to write in the new site for one that the page has. */
type Relink = (address: string) => string;

/** What the model says of a page's furniture, listing and landing, under the native keys. */
export function nativeKeysOf(page: SitePage, isInNavigation: boolean, relink: Relink): FrontMatter {
  const { furniture = {}, listing = {}, updated, editUrl, landing, joins } = page;
  const { title, width, prev, next, ...named } = furniture;
  const isUnlisted = !isInNavigation && listing.search === false && listing.index === false;
  const keys = {
    ...named,
    heading: title,
    frame: width,
    prev: pagerOf(prev),
    next: pagerOf(next),
    ...(isUnlisted
      ? { unlisted: true }
      : { search: listing.search, sitemap: listing.sitemap, feeds: listing.feeds }),
    noindex: !isUnlisted && listing.index === false ? true : undefined,
    last_updated: updated,
    edit_url: editUrl === "" && page.generated === undefined ? false : undefined,
    print: joins && true,
    ...(landing && landingKeysOf(landing, relink)),
  };
  // Front matter has no way to say that a key is undefined.
  return JSON.parse(JSON.stringify(keys));
}

function pagerOf(link: false | PagerLink | undefined): false | string | PagerLink | undefined {
  return link && link.label === undefined && link.href?.startsWith("/") ? link.href : link;
}

function landingKeysOf({ hero, features }: Landing, relink: Relink): object {
  const pictureOf = ({ src, dark, alt }: Picture): object =>
    dark ? { light: relink(src), dark: relink(dark), alt } : { src: relink(src), alt };

  const heroOf = ({ image, actions, ...texts }: Hero): object => ({
    ...texts,
    image: image && ("html" in image ? image : pictureOf(image)),
    actions: actions?.map(({ label, href, variant, icon }) => ({
      text: label.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`),
      link: relink(href),
      theme: variant === "secondary" ? "alt" : variant === "minimal" ? variant : undefined,
      icon,
    })),
  });

  const featureOf = ({ href, icon, ...texts }: Feature): object => ({
    ...texts,
    icon: typeof icon === "object" ? pictureOf(icon) : icon,
    link: href && relink(href),
  });

  return { hero: hero && heroOf(hero), features: features?.map(featureOf) };
}
