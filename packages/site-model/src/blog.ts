/** What a page says of itself as a post, or as a page with tags. */
export interface PostFacts {
  /** When it was published, in ISO 8601. The day that is shown is the one written here, in whatever time zone. */
  date?: string;
  authors?: Author[];
  tags?: Term[];
  categories?: Term[];
  /** Markdown that stands for it in lists. By default, its text up to a marker, or else its first paragraph. */
  excerpt?: string;
  /** It comes before newer posts. */
  pinned?: boolean;
  /** In minutes. By default, its words are counted. */
  readingTime?: number;
}

/** A tag or a category. Two with one `slug` are the same. */
export interface Term {
  label: string;
  slug: string;
  description?: string;
}

export interface Author {
  name: string;
  /** Without it, the author has no page. */
  slug?: string;
  /** A few words, such as a role. */
  title?: string;
  description?: string;
  /** The author's own site. */
  href?: string;
  /** A full address, a URL of the site, or the path of a file from the post or from the site's folder. */
  picture?: string;
}

/** One blog in one edition. Each URL is the site's, with no base. A list that has no URL is not made. */
export interface Blog {
  /** By default, the word for a blog in the edition's language. */
  title?: string;
  description?: string;
  edition?: string;
  /** Of the first page of posts. */
  url: string;
  /** The files of its posts, in any order. */
  posts: string[];
  /** The files of written pages that keep their text, and get below it the list that is due at their URL. */
  hosts?: string[];
  /** How many posts a page lists. All by default. */
  pageSize?: number;
  /** What follows a list's URL on its later pages, as in `page/{number}/`. */
  pagePath: string;
  /** A comment that ends an excerpt, beside `more`, `truncate` and `excerpt`. */
  excerptMarker?: string;
  readingTime?: false;
  /** With `{year}`, and perhaps `{month}` and `{day}`, there is a list for each. Without, one page names every post. */
  archive?: BlogLists;
  tags?: BlogLists;
  categories?: BlogLists;
  authors?: BlogLists;
  /** How many of the newest posts the sidebar names, and under what heading. */
  recent?: { count: number | "all"; title?: string };
  feeds?: Feed[];
}

/** The lists of one kind, such as one for each tag. */
export interface BlogLists {
  /** The URL of each, with `{slug}` or the fields of a date. */
  each?: string;
  /** The URL of the page that names them all. Without one, the sidebar names them. */
  overview?: string;
  title?: string;
  /** Where it is not the blog's. */
  pageSize?: number;
}

export interface Feed {
  format: "rss" | "atom" | "json";
  url: string;
  /** How many posts it holds. All by default. */
  limit?: number;
  /** Whether the posts that changed last come first, and not the newest. */
  byUpdate?: boolean;
  title?: string;
  description?: string;
  copyright?: string;
}

/** The tags of a set of pages, such as one version of the docs. */
export interface TagIndex {
  edition?: string;
  /** The files of the pages whose tags it gathers. */
  pages: string[];
  /** The URL of each tag's page, with `{slug}`. Without it, a tag leads to its heading in a listing. */
  each?: string;
  /** The URL of the page that names every tag. */
  overview?: string;
  listings?: TagListing[];
}

/** A place in a written page at which tags are listed with their pages. Each heading's id is `tag:` and the slug. */
export interface TagListing {
  file: string;
  /** The start of the comment that it replaces. Without one, it ends the page. */
  marker?: string;
  /** The labels of the only tags that it shows. */
  include?: string[];
  /** Pages with one of these tags are left out. */
  exclude?: string[];
  /** Only pages whose file starts with this are listed. */
  within?: string;
}
