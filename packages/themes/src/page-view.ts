/** Everything that the shell shows for one page. All values but `content` are plain text, and get escaped. */
export interface PageView {
  siteTitle: string;
  homeHref: string;
  title: string;
  description?: string | undefined;
  /** A BCP 47 tag, `en` by default. It also decides the writing direction. */
  lang?: string | undefined;
  /** Wins over the direction of `lang`. */
  dir?: "ltr" | "rtl" | undefined;
  /** The page's HTML. */
  content: string;
  /** The content has no `h1`, so the shell prints `title` as one. */
  showTitle?: boolean | undefined;
  /** Printed whole: the caller cuts a large tree to size. Empty for a page without a sidebar. */
  nav: readonly NavItem[];
  /** Empty for a page without an outline. */
  outline: readonly OutlineEntry[];
  previous?: PageLink | undefined;
  next?: PageLink | undefined;
  repoUrl?: string | undefined;
  /** Where the page's source can be changed. */
  editUrl?: string | undefined;
  /** The page's full address. */
  canonicalUrl?: string | undefined;
  /** The full address of the picture that link previews show. */
  imageUrl?: string | undefined;
  logoHref?: string | undefined;
  faviconHref?: string | undefined;
  markdownHref?: string | undefined;
  /** The folder of the search dialog and index, at the top of the site. Without it, there is no search. */
  searchHref?: string | undefined;
  /** In cascade order: the theme's first, then the site's own. */
  stylesheets: readonly string[];
  scripts: readonly string[];
  /** Where the navigation goes. `sidebar` by default. */
  layout?: "sidebar" | "topnav" | undefined;
  /** How much of the free room the text column takes, in percent. By default, `--mq-max-width`. */
  width?: number | undefined;
  align?: "left" | "center" | "right" | undefined;
}

export interface PageLink {
  title: string;
  href: string;
}

export interface OutlineEntry {
  /** The heading's level, 1 to 6. */
  depth: number;
  id: string;
  text: string;
}

export type NavItem = NavLink | NavGroup | NavHeading | NavDivider | NavDraft | NavMore;

interface NavLabel {
  title: string;
  /** A chapter number such as `2.1`. */
  number?: string | undefined;
}

/** A page. A group whose children were left out is a link too, marked `collapsed`. */
export interface NavLink extends NavLabel {
  kind: "link";
  href: string;
  current?: boolean | undefined;
  collapsed?: boolean | undefined;
}

export interface NavGroup extends NavLabel {
  kind: "group";
  /** The group's own page, if it has one. */
  href?: string | undefined;
  current?: boolean | undefined;
  open: boolean;
  children: readonly NavItem[];
}

interface NavHeading {
  kind: "heading";
  title: string;
}

interface NavDivider {
  kind: "divider";
}

/** A page that is planned but not written. */
interface NavDraft extends NavLabel {
  kind: "draft";
}

/** Stands for items that were left out, and leads to a page that lists them. */
interface NavMore {
  kind: "more";
  /** Such as "120 more". */
  title: string;
  href: string;
}
