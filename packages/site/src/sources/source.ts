import type { AnchorRule, Dialect, Document } from "@marquetry/core";
import type { ShortcodeTemplate } from "@marquetry/syntax-shortcodes";
import type { SiteSettings } from "../config/settings.ts";
import type { SiteFolder } from "../folder/site-folder.ts";

/** One tool's kind of docs folder. A source only describes: it renders and writes nothing. */
export interface SiteSource {
  name: string;
  /** Whether the folder has this tool's marker files. */
  detect(folder: SiteFolder): boolean;
  /** Whether a folder with no tool's marker files plainly is this tool's, by its data and a few of its pages. */
  resembles?(folder: SiteFolder): boolean;
  /** Faults go to `folder.diagnostics`. Those that leave nothing to build are thrown as a `SetupError`. */
  describe(folder: SiteFolder): SiteDescription;
  /** Adds to a parsed page what the tool draws from its front matter and its place in the site. */
  completePage?(document: Document, page: SourcePage, site: SiteDescription): void;
  anchors: AnchorRule;
  /** The rule of a site whose description has `anchorOptions`. */
  tunedAnchors?(options: AnchorOptions): AnchorRule;
}

/** What a site's configuration changes in its tool's anchors. */
type AnchorOptions = Record<string, unknown>;

/**
 * A folder as plain data, so that it can be sent to other threads.
 * A `file` is a path from the site's folder. A `url` starts with a slash, has no base, and is not
 * percent-encoded; one that ends in a slash is written as that folder's `index.html`.
 */
export interface SiteDescription {
  /** What the folder was taken for, as in "Marque site". */
  label: string;
  settings: SiteSettings;
  /** For pages that do not name their own. */
  dialect?: string | Dialect;
  /** Of two pages at one URL, the earlier is built. */
  pages: SourcePage[];
  files: SourceFile[];
  navigation: NavEntry[];
  redirects: Redirect[];
  links: LinkRule;
  /** The site's own shortcodes. */
  shortcodes?: ShortcodeTemplate[];
  /** Added to the level of every heading. */
  headingShift?: number;
  anchorOptions?: AnchorOptions;
  /** The URLs of the site's own stylesheets, which follow the theme's. */
  stylesheets?: string[];
}

export interface SourcePage {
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
  /** Where the page is edited, if `settings` cannot say. */
  editUrl?: string;
}

export interface SourceFile {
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
