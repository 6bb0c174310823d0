import type { Dialect } from "@marquetry/core";
import type { FolderBounds } from "./folder.ts";
import type { SiteSettings } from "./settings.ts";

/**
 * A site as plain JSON, whatever tool it was made for.
 * A `file` is a path from the site's folder. A `url` starts with a slash, has no base, and is not
 * percent-encoded; one that ends in a slash is written as that folder's `index.html`.
 */
export interface SiteModel {
  /** What the folder was taken for, as in "Marque site". */
  label: string;
  settings: SiteSettings;
  /** For pages that do not name their own. */
  dialect?: string | Dialect;
  /** Of two pages at one URL, the earlier is built. */
  pages: SitePage[];
  files: SiteFile[];
  navigation: NavEntry[];
  redirects: Redirect[];
  links: LinkRule;
  /** Templates for the site's own shortcodes. */
  shortcodes?: { name: string; file: string; text: string }[];
  /** Added to the level of every heading. */
  headingShift?: number;
  /** What the site's configuration changes in its tool's anchors. */
  anchorOptions?: Record<string, unknown>;
  /** The URLs of the site's own stylesheets, which follow the theme's. */
  stylesheets?: string[];
  /**
   * Whether `themes/` and `layouts/` are laid out for Marquetry: `surely`, or `maybe` where they could be
   * some program's. By default they are the tool's own business.
   */
  ownTemplates?: "surely" | "maybe";
  /** The same for `directives/`, whose files are run. */
  ownDirectives?: "surely" | "maybe";
  /** The URL of the folder that holds the search dialog, if a plugin brings one. */
  search?: string;
}

/** A model in which each URL has one owner. It is all that any page needs to know of its site. */
export interface RoutedModel extends SiteModel {
  /** The name of the source that described it. */
  source: string;
  bounds: FolderBounds;
  /** The dialect of every page, whatever the page says. */
  forcedDialect?: string;
}

export interface SitePage {
  /** No two pages have the same. */
  file: string;
  url: string;
  title: string;
  /** For tools that keep it under another front matter key. */
  description?: string;
  /** Its language, where its folder or the navigation gives one. */
  lang?: string;
  /** Earlier addresses of the page, as its author wrote them. */
  aliases?: string[];
  /** Other names by which a wikilink finds it. */
  names?: string[];
  /** Markdown that the tool would generate, such as a list of posts. It follows `file`, which may not exist. */
  generated?: string;
  /** The dialect that it is written in, whatever the site's is. */
  dialect?: string;
  /** Where the page is edited, if `settings` cannot say. Empty for nowhere. */
  editUrl?: string;
  /** The plugin that made it, if no source did. */
  addedBy?: string;
}

export interface SiteFile {
  file: string;
  url: string;
  /** Copied only if a page links to it. */
  onlyIfLinked?: boolean;
}

export interface Redirect {
  from: string;
  /** A URL of the site, or a full address. */
  to: string;
  /** A query or an anchor to follow it. */
  suffix?: string;
}

export interface NavEntry {
  /** A `section` is a heading over its children. An `item` may have a page, children, or both. */
  kind: "item" | "section" | "divider";
  label: string;
  /** A chapter number such as `2.1.`. */
  number?: string;
  /** The file of the page that it leads to. */
  page?: string;
  /** An address on another site. */
  href?: string;
  /** A URL of the site that is not a page's, such as that of a download. */
  url?: string;
  children: NavEntry[];
}

/**
 * - `file`: the path of a source file, as in `../b.md`.
 * - `extensionless`: the path of a page without its extension, or of its folder.
 * - `url`: the address in the built site.
 * - `slashless`: the same, from a page whose own address has no final slash in its tool.
 * - `rooted`: the path of a source file from the folder of pages, or from the site's.
 * - `name`: the name of a file anywhere in the site, as in a wikilink.
 */
export type LinkLookup = "file" | "extensionless" | "url" | "slashless" | "rooted" | "name";

/** How the tool's authors write links. */
export interface LinkRule {
  /** Tried in this order. */
  lookups: LinkLookup[];
  /** For addresses in raw HTML, if the tool treats them differently. */
  rawHtmlLookups?: LinkLookup[];
  /** Where files count as lying, if the tool moves them first: `a.fr.md` may be `fr/a.md`. */
  places?: Record<string, string>;
  /** The folder in which a file path with a leading slash starts: empty, or ending in a slash. */
  root: string;
  /** Prefixes that stand for the top of the built site, as `static/` does in `static/a.png`. */
  rootPrefixes: string[];
  /** Paths such as `/docs/` that links may put before `root`, where no configuration says how it was served. */
  mounts?: string[];
  /** Whether `setup` finds `01-setup.md`, as in tools that take such numbers out of addresses. */
  unnumbered?: boolean;
}
