import type { Landing, PageFurniture, SiteFolder, SitePage } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderOf,
  htmlText,
  isExternal,
  labelFromName,
  landingOf,
  listOf,
  nameOf,
  type PageHeader,
  pagerLinkOf,
  readPageHeaders,
  reportUnbuilt,
  stemOf,
  stringOf,
  textField,
  updatedOf,
} from "@marquetry/source-kit";
import type { Configuration, Scope } from "./configuration.ts";
import { localeOf } from "./locales.ts";
import { headTagsOf, outlineOf } from "./settings.ts";
import { pageUrl, rewriterOf } from "./urls.ts";

export interface Entry {
  page: SitePage;
  header: PageHeader;
  /** From the top of the pages, after `rewrites`. */
  path: string;
  locale: string;
  scope: Scope;
}

const ROUTE_PARAMETER = /\[\w+\]/;
const UNADORNED: PageFurniture = { outline: false, prev: false, next: false, title: false, width: "wide" };
const LAYOUTS = new Map<unknown, PageFurniture>([
  ["home", { ...UNADORNED, sidebar: false }],
  ["page", UNADORNED],
  [false, { ...UNADORNED, sidebar: false, header: false, footer: false, width: "full" }],
]);

export function readEntries(folder: SiteFolder, site: Configuration): Entry[] {
  const written = site.content.filter((file) => /\.md$/i.test(file) && !site.isExcluded(file));
  const routes = written.filter((file) => ROUTE_PARAMETER.test(file));
  reportUnbuilt(folder, routes, "Dynamic routes");
  const rewrite = rewriterOf(site.config.rewrites);
  const files = written.filter((file) => !ROUTE_PARAMETER.test(file));
  const entries = readPageHeaders(folder, files).map((header): Entry => {
    const filePath = header.file.slice(site.root.length);
    const path = rewrite(filePath);
    const locale = localeOf(site, path);
    const scope = site.scopeOf(locale, header.file);
    return { header, path, locale, scope, page: pageOf(header, filePath, path, scope) };
  });
  keepOutOfSitemap(entries, site.config);
  return entries;
}

function pageOf(header: PageHeader, filePath: string, relativePath: string, scope: Scope): SitePage {
  const { file, frontmatter } = header;
  const title = titleOf(header, filePath);
  // Vue's own theme has `page: true`.
  const layout = LAYOUTS.get(frontmatter.page === true ? "page" : frontmatter.layout);
  const isEditable = !layout && frontmatter.editLink !== false;
  return {
    file,
    url: pageUrl(relativePath),
    title,
    editUrl: isEditable ? editUrlOf(scope.theme, { filePath, relativePath, title, frontmatter }) : "",
    updated: layout ? false : updatedOf(frontmatter.lastUpdated),
    furniture: { ...furnitureOf(frontmatter, scope), ...layout },
    ...(frontmatter.search === false && { listing: { search: false } }),
    ...(frontmatter.layout === "home" && { landing: homeOf(frontmatter) }),
  };
}

/** The theme starts a link at the top of the site, unless it starts with a dot. */
function homeOf(frontmatter: Data): Landing | undefined {
  const landing = landingOf(frontmatter);
  for (const link of [...(landing?.hero?.actions ?? []), ...(landing?.features ?? [])])
    if (link.href && !isExternal(link.href)) link.href = link.href.replace(/^(?![./#])/, "/");
  return landing;
}

function furnitureOf(frontmatter: Data, { site, theme }: Scope): PageFurniture {
  const pager = dataOf(theme.docFooter);
  const hasAside = (frontmatter.aside ?? theme.aside) !== false;
  return {
    outline: hasAside && outlineOf(frontmatter.outline ?? theme.outline),
    prev: pagerLinkOf(frontmatter.prev, pager.prev !== false),
    next: pagerLinkOf(frontmatter.next, pager.next !== false),
    ...(frontmatter.sidebar === false && { sidebar: false }),
    ...(frontmatter.navbar === false && { header: false }),
    ...(frontmatter.footer === false && { footer: false }),
    ...(frontmatter.head !== undefined && { head: headTagsOf(frontmatter.head, stringOf(site.base)) }),
  };
}

/** Vue's own theme names a `repo`, and has its pages in `src/`. */
function editUrlOf(theme: Data, page: Data & { filePath: string }): string | undefined {
  const { pattern, repo } = dataOf(theme.editLink);
  if (typeof pattern === "function") return stringOf(pattern(page));
  const [name, branch = "main"] = stringOf(repo)?.split("#") ?? [];
  const address = stringOf(pattern) ?? (name && `https://github.com/${name}/edit/${branch}/src/:path`);
  return address?.replace(":path", () => encodeURI(page.filePath));
}

/** Asks `sitemap.transformItems` which pages it keeps. */
function keepOutOfSitemap(entries: Entry[], config: Data): void {
  const { transformItems } = dataOf(config.sitemap);
  if (typeof transformItems !== "function") return;
  const urlOf = ({ page }: Entry): string =>
    page.url.slice(1).replace(/\.html$/, config.cleanUrls ? "" : "$&");
  const items: unknown = transformItems(entries.map((entry) => ({ url: urlOf(entry), links: [] })));
  const kept = new Set(listOf(items).map((item) => dataOf(item).url));
  const left = entries.filter((entry) => !kept.has(urlOf(entry)));
  // A function that rewrites addresses, rather than filters them, leaves out no page that we could name.
  if (!Array.isArray(items) || left.length !== entries.length - items.length) return;
  for (const { page } of left) page.listing = { ...page.listing, sitemap: false };
}

export function writtenTitle(header: PageHeader): string | undefined {
  return textField(header, "title") ?? header.heading ?? htmlText(dataOf(header.frontmatter.hero).name);
}

function titleOf(header: PageHeader, path: string): string {
  const name = stemOf(path) === "index" ? nameOf(folderOf(path).slice(0, -1)) || "Home" : stemOf(path);
  return writtenTitle(header) ?? labelFromName(name);
}
