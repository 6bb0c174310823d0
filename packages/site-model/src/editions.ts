import type { SiteSettings } from "./settings/settings.ts";

/**
 * One version of the docs in one language. Pages, and entries at the top of the navigation, name their edition,
 * and belong to the first if they name none. Pages that are the same page in two editions share a `key`.
 */
export interface Edition {
  id: string;
  /** The URL below which its pages are, ending in a slash. */
  prefix: string;
  /** Undefined for pages that belong to every version, such as a blog's. */
  version?: EditionVersion;
  language?: EditionLanguage;
  /** What differs from the site's, such as a translated `title` and `header`, or `noindex`. */
  settings?: SiteSettings;
  /** A URL that is put before a link's leading slash, if the page is found there: `/fr/` for `/guide/`. */
  linkPrefix?: string;
}

export interface EditionVersion {
  name: string;
  label?: string;
  status: "current" | "old" | "unreleased";
  /** Whether its pages say that it is not the current one. They do by default. */
  notice?: boolean;
  /** Tells apart the sets of docs in a site that each have versions of their own. */
  group?: string;
}

export interface EditionLanguage {
  /** A BCP 47 tag. */
  lang: string;
  /** By default, the language's name for itself. */
  label?: string;
  dir?: "ltr" | "rtl";
}
