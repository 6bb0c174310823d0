import type { Edition, SitePage, SiteSettings } from "@marquetry/site-model";
import type { Words } from "@marquetry/words";

/** One page's place in its site, from which each part of its view is made. */
export interface PageContext {
  /** A page that the shell makes up has an empty `file`. */
  page: SitePage;
  edition: Edition;
  /** The site's, under the edition's and the page's own. */
  settings: SiteSettings;
  words: Words;
  /** Whether the tab that this page belongs to lists a URL of the site. */
  sharesTab(url: string): boolean;
  /** What this page writes to reach a URL of the site. */
  hrefOf(url: string): string;
  /** The same for an address of the furniture, which may have an anchor or lead to another site. */
  linkTo(address: string): string;
}
