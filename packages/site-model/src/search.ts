/**
 * What answers the search dialog. It is made by `openEngine`, which the module `engine.js` exports from the
 * folder that the model names as `search`.
 */
export interface SearchEngine {
  find(query: string): Promise<SearchAnswer>;
}

export interface SearchAnswer {
  pageCount: number;
  /** The best first. Each is loaded when it is to be shown, and may then turn out to be several, or none. */
  hits: (() => Promise<SearchHit[]>)[];
}

/** A section that matches. */
export interface SearchHit {
  /** The tab and groups that hold its page, and then the page's title. */
  trail: string[];
  /** Plain text in parts, of which every second one is a match. So is `excerpt`. */
  title: string[];
  excerpt: string[];
  href: string;
}
