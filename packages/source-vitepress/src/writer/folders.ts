import type { SiteSettings } from "@marquetry/site-model";

export const DOCS = "docs/";
export const STATIC = `${DOCS}public/`;
export const SETUP = `${DOCS}.vitepress/`;
/** Outside `docs/`, they are no pages. */
export const PARTIALS = "includes/";

/** The folder of the server that holds the site, between slashes. */
export const baseOf = ({ base = "" }: SiteSettings): string => `/${base}/`.replace(/\/+/g, "/");
