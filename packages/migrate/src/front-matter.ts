import type { FrontMatter } from "@marquetry/core";
import type { RoutedModel } from "@marquetry/site-model";
import { draftsAmong, publishingOf } from "@marquetry/source-kit";
import { builtInLayout, builtInTheme, ownershipOf } from "@marquetry/themes/kit";
import type { PlacedPage } from "./layout.ts";

/**
 * A page's front matter for the native site. A key that would mean something new there is kept as
 * `original_<key>`. `title` is given where the page's own words would name it otherwise.
 */
export function nativeFrontMatter(
  written: FrontMatter,
  page: PlacedPage,
  site: RoutedModel,
  title?: string,
): FrontMatter {
  if (page.draft) return { ...written };
  const { file, description, aliases, lang } = page.source;
  const header = { file, frontmatter: written };
  const wanted: FrontMatter = Object.fromEntries(
    Object.entries({ title, slug: page.slug }).filter(([, value]) => value !== undefined),
  );
  if (description && publishingOf(header).description === undefined) wanted.description = description;
  if (lang && written.lang === undefined) wanted.lang = lang;
  const isOurs = ownershipOf(site) === "configured";

  function wouldMislead(key: string, value: unknown): boolean {
    if (Object.hasOwn(wanted, key)) return value !== wanted[key];
    if (key === "slug" || key === "nav") return typeof value !== "object";
    if (key === "draft") return draftsAmong([header]).size > 0;
    if (key === "aliases" || key === "redirect_from") return !aliases?.length;
    if (isOurs || typeof value !== "string") return false;
    if (key === "theme") return value === "default" || !builtInTheme(value);
    return key === "layout" && (value === "default" || !builtInLayout(value));
  }

  const kept = Object.entries(written).flatMap(([key, value]) => {
    const name = key.toLowerCase();
    if (!wouldMislead(name, value)) return [[Object.hasOwn(wanted, name) ? name : key, value]];
    // The URL that these gave is kept, so they have nothing left to say.
    return name === "slug" || (name === "nav" && isOurs) ? [] : [[`original_${key}`, value]];
  });
  return { ...Object.fromEntries(kept), ...wanted };
}
