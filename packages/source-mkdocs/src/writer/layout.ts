import type { AddressToSpell, MovedPage, PagePlace, PageToPlace, RoutedModel } from "@marquetry/site-model";
import { editionsOf, hrefBetween, isIndexPage, outputFileOf, pathBetween } from "@marquetry/source-kit";
import { MaterialBlog } from "./blog.ts";
import { PluginLanguages } from "./languages.ts";

export const DOCS = "docs/";

/** Where a site's pages go in `docs/`. A page's path makes its URL, but for posts and translations. */
export class Layout {
  readonly directoryUrls: boolean;
  readonly blog: MaterialBlog | undefined;
  readonly languages: PluginLanguages | undefined;

  constructor(private readonly site: RoutedModel) {
    const asFiles = site.pages.filter(({ url }) => !outputFileOf(url).endsWith("index.html"));
    this.directoryUrls = asFiles.length <= site.pages.filter(({ url }) => url.endsWith("/")).length;
    this.blog = MaterialBlog.of(site);
    this.languages = PluginLanguages.of(site);
  }

  place(page: PageToPlace): PagePlace {
    const { source, urlPath } = page;
    const ofBlog = this.blog?.place(page, (path) => this.placeOf(path));
    if (ofBlog) return ofBlog;
    const path = this.languages?.pathOf(source, urlPath) ?? urlPath;
    const isFolder = !this.directoryUrls && source.url.endsWith("/") && !/(?:^|\/)index$/.test(path);
    const { file, url } = this.placeOf(isFolder ? `${path}/index` : path);
    const locale = this.languages?.localeOf(source);
    if (!locale) return { file, url };
    // The plugin shows the first language's text where there is no translation.
    const own = editionsOf(this.site).isUntranslated(source)
      ? undefined
      : file.replace(/\.md$/, `.${locale}.md`);
    return { file: own, url: `/${locale}${url}` };
  }

  /** What `nav` calls a page. Undefined if it cannot name it. */
  navPathOf(page: MovedPage): string | undefined {
    const { source, file, url } = page;
    if (this.blog?.lists(source)) return undefined;
    if (file) return (this.languages?.withoutSuffix(file, source) ?? file).slice(DOCS.length);
    if (this.blog) return source.url === this.site.blogs?.[0]?.url ? this.blog.index : undefined;
    const original = editionsOf(this.site).pageNamed(source.from);
    const path = url.replace(/^\/[^/]+\//, "").replace(/\/$|\.html$/, "") || "index";
    return (
      original && `${isIndexPage(original.file) && !/(?:^|\/)index$/.test(path) ? `${path}/index` : path}.md`
    );
  }

  /** MkDocs follows the paths of files in Markdown, within one language, and leaves raw HTML alone. */
  spell({ from, to, as }: AddressToSpell): string {
    if (!to.file || as === "html") return hrefBetween(from.url, to.url);
    if (!this.languages || to.kind !== "page") return pathBetween(from.file, to.file);
    const locale = this.languages.localeOf(from.source);
    const isNear =
      [...this.languages.locales.values()].find((one) => to.file?.endsWith(`.${one}.md`)) === locale;
    return isNear
      ? pathBetween(from.file, this.languages.withoutSuffix(to.file, from.source))
      : hrefBetween(from.url, to.url);
  }

  private placeOf(written: string): Required<PagePlace> {
    // MkDocs takes a README for an index.
    const path = written.replace(/(^|\/)README$/, "$1readme");
    const url = this.directoryUrls ? `/${path}/`.replace(/\/index\/$/, "/") : `/${path}.html`;
    return { file: `${DOCS}${path}.md`, url };
  }
}
