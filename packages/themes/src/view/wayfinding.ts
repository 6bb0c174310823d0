/** What tells a reader where a page is. */
export interface WayfindingView {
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
