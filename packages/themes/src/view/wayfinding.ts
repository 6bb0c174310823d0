import type { NavEntry } from "@marquetry/site-model";

/** What tells a reader where a page is. */
export interface WayfindingView {
  /** The parts of the site that each have a sidebar of their own. */
  tabs?: readonly TabLink[] | undefined;
  /** The way down to the page, which is the last of them. */
  breadcrumbs?: readonly Crumb[] | undefined;
  /** Printed whole: the caller cuts a large tree to size. Empty for a page without a sidebar. */
  nav: readonly NavItem[];
  /** Empty for a page without an outline. */
  outline: readonly OutlineEntry[];
  previous?: PageLink | undefined;
  next?: PageLink | undefined;
}

export interface PageLink {
  title: string;
  href: string;
  /** Replaces the word for previous or next. */
  kicker?: string | undefined;
}

export interface TabLink extends NavLabel {
  href: string;
  /** The file with the rows of its sidebar. */
  rowsHref?: string | undefined;
  current?: boolean | undefined;
}

export interface Crumb {
  title: string;
  href?: string | undefined;
}

export interface OutlineEntry {
  /** The heading's level, 1 to 6. */
  depth: number;
  id: string;
  text: string;
}

export type NavItem = NavLink | NavGroup | NavHeading | NavDivider | NavDraft | NavMore;

export interface NavLabel {
  title: string;
  /** A chapter number such as `2.1`. */
  number?: string | undefined;
  /** Markup, which is printed as it is. */
  iconHtml?: string | undefined;
  badge?: NavEntry["badge"] | undefined;
}

/** A page. A group whose children were left out is a link too, marked `collapsed`. */
export interface NavLink extends NavLabel {
  kind: "link";
  href: string;
  current?: boolean | undefined;
  collapsed?: boolean | undefined;
  rows?: LeftOutRows | undefined;
}

/** The rows that a link stands for, which a script can put in its place. */
interface LeftOutRows {
  /** The file with the rows of their list. */
  href: string | undefined;
  /** Which entries of the list, if not all. `to` is the first that is not meant. */
  range?: { from: number; to: number };
  /** The link leads to the page of the group itself, so it stays beside the fold. */
  hasOwnPage?: boolean;
}

export interface NavGroup extends NavLabel {
  kind: "group";
  /** The group's own page, if it has one. */
  href?: string | undefined;
  current?: boolean | undefined;
  open: boolean;
  /** It has no fold, so its children always show. */
  fixed?: boolean | undefined;
  /** What a screen reader calls the fold beside its own link. */
  foldLabel?: string | undefined;
  children: readonly NavItem[];
}

interface NavHeading extends NavLabel {
  kind: "heading";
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
  rows?: LeftOutRows | undefined;
}
