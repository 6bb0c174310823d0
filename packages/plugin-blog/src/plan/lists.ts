import type { Author, SitePage } from "@marquetry/site-model";

/** One page of a list of posts. */
export interface PostList {
  kind: "posts";
  /** Files, as in every list. */
  posts: string[];
  /** The URLs of all the list's pages, and this one's place among them. */
  pages: string[];
  index: number;
  intro?: string;
  author?: Author;
  /** The URL of the page that names the other lists of its kind. */
  overview?: { label: string; url: string };
}

export interface Counted {
  label: string;
  url?: string;
  count: number;
  author?: Author;
}

export type List =
  | PostList
  | { kind: "archive"; posts: string[] }
  | { kind: "terms" | "authors"; entries: Counted[] }
  | { kind: "pages"; pages: string[]; intro?: string; overview?: PostList["overview"] };

/** A page, with what `extend` leaves on it for the threads that draw it. */
export interface PlannedPage extends SitePage {
  list?: List;
}
