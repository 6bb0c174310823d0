/** The words that a page's scripts show. A page carries those that differ from these. */
export const SCRIPT_WORDS = {
  pages_in: "Pages in {title}",
  enlarge: "Enlarge",
  close: "Close",
  copied: "Copied",
  diagram_failed: "This diagram cannot be drawn.",
  search: "Search",
  search_placeholder: "Search this site",
  search_prompt: "Type to search. ↑ and ↓ choose, Enter opens.",
  search_results: "Results",
  search_close: "Close",
  search_none: "No results for “{query}”.",
  search_one: "1 page matches “{query}”.",
  search_many: "{count} pages match “{query}”.",
  search_needs_server: "Search works only when the site comes from a web server.",
  search_failed: "The search index could not be loaded. Reload the page to try again.",
};
