import { guideOf } from "@marquetry/syntax-projectpublic";

export function guidePath(slug: string): string {
  return `/guides/${encodeURIComponent(slug)}`;
}

export function indexPath(tag?: string, page = 1): string {
  const query = new URLSearchParams();
  if (tag) query.set("tag", tag);
  if (page > 1) query.set("page", String(page));
  return query.size > 0 ? `/?${query}` : "/";
}

/** A tag as the store knows it, so that `Home Assistant` finds `home-assistant`. */
export function tagSlug(tag: string): string | undefined {
  return guideOf({ tags: tag }).tags[0];
}

const SPELLED_SIGN = /-(?:plus|sharp|star)(?=-|$)|(?<=^|-)dot-/g;

/** Whether a slug is another with signs spelled out, as `c-sharp` is `c`. Links that name it by the other exist. */
export function addsSignsTo(slug: string, other: string): boolean {
  return slug !== other && slug.replace(SPELLED_SIGN, "") === other;
}
