import type { NavEntry, PagePlace, PageToPlace, RoutedModel, SitePage } from "@marquetry/site-model";
import { editionsOf, NOT_FOUND_URL } from "@marquetry/source-kit";
import { BLOG, MovedBlog } from "./blog.ts";
import { type Locale, localesOf, staticUrlsOf } from "./locales.ts";
import { type Shelf, sharedPrefixOf, versionShelvesOf } from "./versions.ts";

export const PAGES = "src/pages/";
const DATED = /^(\d{4})\/(\d\d)\/(\d\d)\//;
const ALL_DOCS = { folder: "docs/", sidebars: "sidebars.js" };

/** Which plugin of Docusaurus gets each page, and at what address. */
export class Layout {
  readonly base: string;
  /** Empty where the site has no versions that Docusaurus can hold. */
  readonly versions: Shelf[];
  /** Each folder of docs. */
  readonly shelves: Shelf[];
  /** The URL below which all docs are. */
  readonly docsUrl: string;
  readonly locales: Locale[];
  readonly blog?: MovedBlog;
  /** `trailingSlash` would put a slash after `.html` too. Without it, each page's slug says how its URL ends. */
  readonly trailingSlash: boolean;
  /** A page is asked about again when its place is taken. */
  private readonly asked = new Set<SitePage>();
  /** By a URL below a language's prefix. A translation has its original's name. */
  private readonly names = new Map<string, string>();
  private readonly urls: Set<string>;
  /** By a file's URL, its URL in `static/`. */
  private readonly statics: Map<string, string>;

  constructor(private readonly site: RoutedModel) {
    this.base = site.settings.base ?? "/";
    this.versions = versionShelvesOf(site);

    this.locales = localesOf(site);
    this.urls = new Set(site.pages.map(routeOf));
    this.statics = staticUrlsOf(site, this.locales);
    const [blog, ...others] = site.blogs ?? [];
    this.blog =
      blog?.posts.length && others.length + this.locales.length === 0 ? new MovedBlog(blog, site) : undefined;
    this.shelves = this.versions.length > 0 ? this.versions : [{ ...ALL_DOCS, prefix: this.prefixOfDocs() }];
    this.docsUrl = sharedPrefixOf(this.shelves);
    this.trailingSlash = site.pages.every((page) => routeOf(page).endsWith("/"));
  }

  /** Where the navigation lies below `/docs/`, the folder of docs stands for that, as is usual in Docusaurus. */
  private prefixOfDocs(): string {
    const filesIn = (entries: NavEntry[]): string[] =>
      entries.flatMap(({ page, children }) => [...(page ? [page] : []), ...filesIn(children)]);
    const listed = new Set(filesIn(this.site.navigation));
    const docs = this.site.pages.filter(
      (page) => listed.has(page.file) && !this.blog?.isPost(page) && !this.blog?.isList(page),
    );
    const isBelow = docs.length > 0 && docs.every(({ url }) => url.startsWith("/docs/"));
    return isBelow && this.locales.length === 0 ? "/docs/" : "/";
  }

  /** Undefined for a page that stands outside the docs, or belongs to every version. */
  shelfOf(member: { edition?: string; url?: string }): Shelf | Locale | undefined {
    const edition = editionsOf(this.site).of(member);
    if (this.versions.length === 0 && member.url?.startsWith(this.docsUrl) === false) return undefined;
    return [...this.locales, ...this.shelves].find((shelf) => !shelf.edition || shelf.edition === edition);
  }

  localeAt = (url: string): Locale | undefined => this.locales.find(({ prefix }) => url.startsWith(prefix));
  staticUrlOf = (url: string): string => this.statics.get(url) ?? url;
  isStatic = (url: string): boolean => [...this.statics.values()].includes(url);

  /** The folder of docs or posts in which a file lies. */
  folderHolding(file: string): string | undefined {
    return [BLOG, ...this.shelves.map(({ folder }) => folder)].find((folder) => file.startsWith(folder));
  }

  /** Whether the docs plugin makes this list of tags, or of a tag's pages, at the same URL. */
  private isTagList(page: SitePage): boolean {
    const overview = `${this.shelfOf(page)?.prefix}tags/`;
    const isUsual = this.site.tagIndexes?.some(
      (index) => index.overview === overview && index.each === `${overview}{slug}/`,
    );
    return isUsual === true && page.generated !== undefined && page.url.startsWith(overview);
  }

  place(page: PageToPlace): PagePlace {
    const { source } = page;
    const isRepeat = this.asked.has(source);
    this.asked.add(source);
    const path = `/${page.urlPath}`.replace(/[%?#\\]/g, "-");
    const isExact = !isRepeat && !/[%?#\\]/.test(source.url) && source.url !== NOT_FOUND_URL;
    const url = isExact ? routeOf(source) : `${path}/`.replace(/\/index\/$/, "/");
    if (this.blog?.isList(source) || this.isTagList(source)) return { url };

    const shelf = this.blog?.isPost(source) ? this.blog : this.shelfOf(source);
    const { folder, prefix } = shelf ?? { folder: PAGES, prefix: "/" };
    const below = (address: string): string => address.slice(address.startsWith(prefix) ? prefix.length : 1);
    const isTranslation = this.locales.some((locale) => locale === shelf);
    // Docusaurus shows the original where there is no translation.
    if (isTranslation && source.from && this.urls.has(`/${below(url)}`)) return { url: prefix + below(url) };
    const own = `${path}/` === prefix ? "index" : below(path).replace(DATED, "$1-$2-$3-");
    const name = (this.locales.length > 0 && this.names.get(below(url))) || own;
    this.names.set(below(url), name);
    // A name that starts with an underscore is a partial's.
    return { file: `${folder}${name.replace(/(?<=^|\/)_+(?=[^/])/g, "")}.mdx`, url: prefix + below(url) };
  }
}

/** Docusaurus writes `404.html` itself. */
const routeOf = ({ url }: SitePage): string =>
  url === NOT_FOUND_URL ? "/404/" : url.replace(/\/index\.html$/, "/");
