import type { Dialect } from "@marquetry/core";
import type { Blog, TagIndex } from "./blog.ts";
import type { Edition } from "./editions.ts";
import type { FolderBounds } from "./folder.ts";
import type { JinjaRule } from "./jinja.ts";
import type { ApiReference } from "./openapi.ts";
import type { SitePage } from "./page.ts";
import type { PythonReference } from "./python.ts";
import type { SiteSettings } from "./settings/settings.ts";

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
  /** One for each version and language, the main one first. A plain site needs none. */
  editions?: Edition[];
  blogs?: Blog[];
  tagIndexes?: TagIndex[];
  apiReferences?: ApiReference[];
  python?: PythonReference;
  redirects: Redirect[];
  redirectPatterns?: RedirectPattern[];
  /** The file of a home page that is a program. One is made in its place, for each language. */
  programmedHome?: string;
  links: LinkRule;
  /** Templates for the site's own shortcodes. */
  shortcodes?: { name: string; file: string; text: string }[];
  /** Where the tool finds the components that the site has written for itself. */
  components?: OwnComponents;
  /** Pages are run through Jinja first. */
  jinja?: JinjaRule;
  /** Added to the level of every heading. */
  headingShift?: number;
  /** What the site's configuration changes in its tool's anchors. */
  anchorOptions?: Record<string, unknown>;
  /** The URLs of the site's own stylesheets, which follow the theme's. */
  stylesheets?: string[];
  /** Stylesheets that were written for the tool's own theme. Only what styles the content is taken from them. */
  toolStyles?: ToolStyles;
  /**
   * Whether `themes/` and `layouts/` are laid out for Marquetry: `surely`, or `maybe` where they could be
   * some program's. By default they are the tool's own business.
   */
  ownTemplates?: "surely" | "maybe";
  /** The same for `directives/`, whose files are run. */
  ownDirectives?: "surely" | "maybe";
  /** The URL of the folder that holds the search dialog, if a plugin brings one. */
  search?: string;
  /** The URL of a list of the pages for programs to read, if a plugin brings one. Each page points to it. */
  listForAgents?: string;
}

/** A model in which each URL has one owner. It is all that any page needs to know of its site. */
export interface RoutedModel extends SiteModel {
  /** The name of the source that described it. */
  source: string;
  bounds: FolderBounds;
  /** The dialect of every page, whatever the page says. */
  forcedDialect?: string;
  /** The HTML of each banner and copyright line, by its Markdown. See `placedFragment`. */
  fragments?: Record<string, string>;
}

/** Each path starts at the site's folder. */
export interface OwnComponents {
  /** What they are written for. */
  framework: "react" | "vue" | "astro";
  /** The starts of imports that stand for folders, as in `{ "@site/": "" }`. */
  aliases?: Record<string, string>;
  /** The files that give every page components with no import, such as `src/theme/MDXComponents.js`. */
  globals?: string[];
  /** What the tool tells a component about the site, as JSON. */
  context?: Record<string, unknown>;
  /** Whether pages and components may use Tailwind's utility classes. */
  tailwind?: boolean;
}

export interface ToolStyles {
  files: string[];
  /** The variables that the tool sets from its configuration, which the files may set again. */
  configured?: Record<string, string>;
  /** The selectors by which the tool tells its colour schemes apart, such as `[data-theme="dark"]`. */
  dark?: string;
  light?: string;
  /** The selectors of the element around a page's text, such as `.md-typeset`. */
  content?: string[];
  /** How the classes and ids of the tool's own frame start, such as `.navbar`. Rules that name one are left out. */
  frame?: string[];
  /** Our class for each of the tool's that means the same, as in `{ ".VPFeature": ".mq-feature" }`. */
  classes?: Record<string, string>;
  /** The tool's CSS variables that mean one of these. The first of a list that is set counts. */
  variables?: Partial<Record<"color" | "font" | "codeFont" | "landingName" | "landingGlow", string[]>>;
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

/** Leads on every address that starts with `from`. Both have no base, and `to` may be a full address. */
export interface RedirectPattern {
  from: string;
  to: string;
  /** Whether the rest of the old address follows `to`. */
  keepsRest: boolean;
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
  /** Follows its page's URL, as in `#wax`. Such an entry is not the page's own place in the reading order. */
  suffix?: string;
  /** Whether a group starts open or closed, or has no fold. By default, the size of the navigation decides. */
  fold?: "open" | "closed" | "none";
  /** Any icon that a page can name. */
  icon?: string;
  badge?: { text: string; tone?: "note" | "tip" | "success" | "warning" | "danger" };
  /** Keeps the place for entries that a plugin makes, such as those of an `ApiReference`. */
  slot?: string;
  /** At the top of the navigation, the id of its edition. */
  edition?: string;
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
  /** For files that are left out, the file of the page to which their links lead instead. */
  standIns?: Record<string, string>;
  /** The folder in which a file path with a leading slash starts: empty, or ending in a slash. */
  root: string;
  /** Prefixes that stand for the top of the built site, as `static/` does in `static/a.png`. */
  rootPrefixes: string[];
  /** Paths such as `/fr/` below which the tool publishes the files once more. Links there lead to our one copy. */
  filePrefixes?: string[];
  /** Paths such as `/docs/` that links may put before `root`, where no configuration says how it was served. */
  mounts?: string[];
  /** Whether `setup` finds `01-setup.md`, as in tools that take such numbers out of addresses. */
  unnumbered?: boolean;
}
