import type { FrontMatter } from "@marquetry/core";
import type { RoutedModel } from "@marquetry/site-model";
import { draftsAmong, nativeFieldsOf, publishingOf } from "@marquetry/source-kit";
import { builtInLayout, builtInTheme, ownershipOf } from "@marquetry/themes/kit";
import type { PlacedPage } from "./layout.ts";

const NO_EFFECT = "{}";

/**
 * A page's front matter for the native site. A key that would mean something new there is kept as
 * `original_<key>`. `fromModel` has the keys that say what its tool said otherwise. `title` is given where the page's own words would name it otherwise.
 */
export function nativeFrontMatter(
  written: FrontMatter,
  page: PlacedPage,
  site: RoutedModel,
  fromModel: FrontMatter,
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
  for (const [key, value] of Object.entries(fromModel)) {
    const isSaid = effectOf(key, written[key]) === effectOf(key, value) && effectOf(key, value) !== NO_EFFECT;
    wanted[key] = isSaid ? (written[key] ?? value) : value;
  }
  const isOurs = ownershipOf(site) === "configured";

  function wouldMislead(key: string, value: unknown): boolean {
    if (Object.hasOwn(wanted, key)) return value !== wanted[key];
    if (key === "slug" || key === "nav") return typeof value !== "object";
    if (key === "draft") return draftsAmong([header]).size > 0;
    if (key === "aliases" || key === "redirect_from") return !aliases?.length;
    if (!isOurs && effectOf(key, value) !== NO_EFFECT) return true;
    if (isOurs || typeof value !== "string") return false;
    if (key === "theme") return value === "default" || !builtInTheme(value);
    return key === "layout" && (value === "default" || !builtInLayout(value));
  }

  const kept = Object.entries(written).flatMap(([key, value]) => {
    const name = key.toLowerCase();
    if (!wouldMislead(name, value)) return [[Object.hasOwn(wanted, name) ? name : key, value]];
    // What these said is kept, so they have nothing left to say.
    return name === "slug" || Object.hasOwn(fromModel, name) || (name === "nav" && isOurs)
      ? []
      : [[`original_${key}`, value]];
  });
  return { ...Object.fromEntries(kept), ...wanted };
}

/** What one key does to a native page. */
function effectOf(key: string, value: unknown): string {
  return JSON.stringify(nativeFieldsOf({ file: "", frontmatter: { [key]: value } as FrontMatter }));
}
