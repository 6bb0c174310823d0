import type { PageListing } from "@marquetry/site-model";

/** The listing of a page that is built, but that only its address leads to. */
export const UNLISTED: PageListing = { search: false, sitemap: false, index: false, feeds: false };
