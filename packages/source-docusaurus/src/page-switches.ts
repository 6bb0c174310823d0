import type { PageFurniture, SitePage } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  numberOf,
  type PageHeader,
  stringOf,
  stringsOf,
  UNLISTED,
} from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";

type Switches = Pick<SitePage, "editUrl" | "listing" | "updated"> & { furniture: PageFurniture };

/** The first and last level of heading in the site's outlines. */
export function outlineOf({ config }: Configuration): [number, number] {
  const { minHeadingLevel, maxHeadingLevel } = dataOf(dataOf(config.themeConfig).tableOfContents);
  return [numberOf(minHeadingLevel) ?? 2, numberOf(maxHeadingLevel) ?? 3];
}

export const showsLastUpdate = (options: Data): boolean =>
  options.showLastUpdateTime === true || options.showLastUpdateAuthor === true;

export const isDated = ({ docs, blogs, pages }: Configuration): boolean =>
  [...docs, ...blogs, ...pages].some(({ options }) => showsLastUpdate(options));

/** What a page's front matter, and the options of its plugin, change around it. */
export function switchesOf({ frontmatter }: PageHeader, site: Configuration, options: Data): Switches {
  const furniture: PageFurniture = {};
  const [first, last] = [frontmatter.toc_min_heading_level, frontmatter.toc_max_heading_level].map(numberOf);
  if (first || last) furniture.outline = [first ?? outlineOf(site)[0], last ?? outlineOf(site)[1]];
  if (frontmatter.hide_table_of_contents === true) furniture.outline = false;
  if (frontmatter.hide_title === true) furniture.title = false;
  if (options.breadcrumbs === false) furniture.breadcrumbs = false;
  const keywords = stringsOf(frontmatter.keywords).join(", ");
  if (keywords) furniture.head = [{ tag: "meta", attrs: { name: "keywords", content: keywords } }];
  const undated = isDated(site) ? false : undefined;
  return {
    furniture,
    editUrl: frontmatter.custom_edit_url === null ? "" : stringOf(frontmatter.custom_edit_url),
    listing: frontmatter.unlisted === true ? UNLISTED : undefined,
    updated: showsLastUpdate(options) ? dateOf(dataOf(frontmatter.last_update).date) : undated,
  };
}

function dateOf(written: unknown): string | undefined {
  const text = stringOf(written) ?? "";
  // Without a zone, a date such as `1/31/2024` would be read in that of the machine.
  const time = /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(text) : Date.parse(`${text} UTC`);
  return text === "" || Number.isNaN(time) ? undefined : new Date(time).toISOString();
}
