import type { HeadTag } from "@marquetry/site-model";

/** What stands above and below a page. Only what is named `…Html` is not escaped. */
export interface SurroundingsView {
  homeHref: string;
  repoUrl?: string | undefined;
  /** Where the page's source can be changed. */
  editUrl?: string | undefined;
  /** When the page last changed, in ISO 8601. */
  updated?: string | undefined;
  showHeader?: boolean | undefined;
  showFooter?: boolean | undefined;
  headerLinks?: readonly HeaderLink[] | undefined;
  socialLinks?: readonly HeaderLink[] | undefined;
  /** The choices of each picker. The reader's own is `current`. */
  versions?: readonly HeaderLink[] | undefined;
  languages?: readonly HeaderLink[] | undefined;
  banner?: BannerView | undefined;
  notices?: readonly Notice[] | undefined;
  footerColumns?: readonly LinkColumn[] | undefined;
  copyrightHtml?: string | undefined;
  headTags?: readonly HeadTag[] | undefined;
  noindex?: boolean | undefined;
  /** The same page in each language. */
  alternates?: readonly { lang: string; href: string }[] | undefined;
}

/** A link, or with `items` a dropdown. */
export interface HeaderLink {
  label: string;
  href?: string | undefined;
  items?: readonly HeaderLink[] | undefined;
  iconHtml?: string | undefined;
  iconOnly?: boolean | undefined;
  side?: "start" | "end" | undefined;
  button?: boolean | undefined;
  /** Whether it leads to this very page, or to the part of the site that holds it. */
  current?: "page" | "part" | undefined;
  /** The language of its label and of what it leads to. */
  lang?: string | undefined;
}

export interface BannerView {
  html: string;
  /** The name under which its dismissal is remembered. Without one, it cannot be dismissed. */
  id?: string | undefined;
}

export interface Notice {
  kind: "version" | "language";
  text: string;
  link?: { label: string; href: string } | undefined;
}

export interface LinkColumn {
  title?: string | undefined;
  items: readonly { label: string; href?: string | undefined }[];
}
