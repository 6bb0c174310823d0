import type { PostFacts } from "./blog.ts";
import type { Landing } from "./landing.ts";
import type { ApiEndpoint, ApiSubject } from "./openapi.ts";
import type { Banner, HeadTag } from "./settings/furniture.ts";

export interface SitePage extends PostFacts {
  /** No two pages have the same. */
  file: string;
  url: string;
  title: string;
  /** For tools that keep it under another front matter key. */
  description?: string;
  /** The language of its text, where that is not its edition's. */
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

  /** The id of its edition. */
  edition?: string;
  /** What it shares with the same page in other editions. By default, its URL below its edition's prefix. */
  key?: string;
  /**
   * The file of another page, whose text this one shows. Its own `file` need not exist. It is read as that page
   * is, but its links lead into its own edition. If the two differ in language, it says that it is untranslated.
   */
  from?: string;
  /** The files of other pages, whose content follows its own, as on a page that prints a whole book. */
  joins?: string[];

  /** When it last changed, in ISO 8601. `false` shows no date, and by default `last_updated` asks Git. */
  updated?: string | false;
  furniture?: PageFurniture;
  listing?: PageListing;
  landing?: Landing;
  api?: ApiSubject;
  endpoint?: ApiEndpoint;
}

/** What a page changes in the things around it. Each is there by default. */
export interface PageFurniture {
  /** The label of the tab whose sidebar it shows, if that is not the one that lists it. */
  sidebar?: false | string;
  /** The first and last level of heading in it. */
  outline?: false | [number, number];
  prev?: false | PagerLink;
  next?: false | PagerLink;
  breadcrumbs?: false;
  header?: false;
  footer?: false;
  /** An operation has no form that sends its request. */
  tryIt?: false;
  /** No heading is added to a page that has none. */
  title?: false;
  /** `wide` is the room of a landing page, and `full` the whole window, with no margin. */
  width?: "wide" | "full";
  /** Replaces the site's. */
  banner?: Banner;
  /** Follow the site's. */
  head?: HeadTag[];
}

/** What is left out comes from the navigation, or from the page that `href` leads to. */
export interface PagerLink {
  label?: string;
  href?: string;
  /** What stands above the label, in place of the word for previous or next. */
  kicker?: string;
}

/** Where a page is listed. It is everywhere by default, and the navigation is the source's to make. */
export interface PageListing {
  search?: false;
  /** The sitemap, and the other lists for programs. */
  sitemap?: false;
  /** Search engines are asked not to list it. That keeps it out of the sitemap too. */
  index?: false;
  /** Lists of posts and tags, and feeds. */
  feeds?: false;
}
