import type {
  MovedEntry,
  MovedPage,
  NavEntry,
  ProjectWriter,
  Redirect,
  RoutedModel,
  SitePage,
} from "@marquetry/site-model";
import { SetupError } from "@marquetry/site-model";
import { editionsOf, isIndexPage, outputFileOf, withoutPageExtension } from "@marquetry/source-kit";

const MOST_REPEATS = 1000;

/** Where each page of a site goes in another tool's project, and what becomes of its address. */
export class Places {
  readonly pages: MovedPage[];
  private readonly taken = new Set<string>();
  private readonly byOldOutput: Map<string, MovedPage>;
  private readonly byOldFile: Map<string, MovedPage>;
  private readonly oldRedirects: Map<string, Redirect>;

  constructor(
    private readonly site: RoutedModel,
    private readonly writer: ProjectWriter,
  ) {
    // A page that prints the others is the old tool's own feature, and would be a copy of them all.
    this.pages = site.pages.filter(({ joins }) => !joins).map((page) => this.place(page));
    this.byOldOutput = new Map(this.pages.map((page) => [outputFileOf(page.source.url), page]));
    this.byOldFile = new Map(this.pages.map((page) => [page.source.file, page]));
    this.oldRedirects = new Map(site.redirects.map((redirect) => [outputFileOf(redirect.from), redirect]));
  }

  /** The page that an old URL led to, through any redirects. */
  pageAt(url: string): MovedPage | undefined {
    return this.byOldOutput.get(outputFileOf(this.followed({ from: url, to: url }).to));
  }

  pageOf(file: string | undefined): MovedPage | undefined {
    return this.byOldFile.get(file ?? "");
  }

  navigation(entries: NavEntry[] = this.site.navigation): MovedEntry[] {
    return entries.map((entry) => ({
      ...entry,
      page: this.pageOf(entry.page),
      children: this.navigation(entry.children),
    }));
  }

  /** `lost` are the old URLs at which another page stands. */
  redirects(): { redirects: Redirect[]; lost: string[] } {
    const home = editionsOf(this.site).homeOf(editionsOf(this.site).first)?.url ?? "/";
    const printed = this.site.pages.filter(({ joins }) => joins).map(({ url }) => ({ from: url, to: home }));
    const moved = this.pages.map(({ source }) => ({ from: source.url, to: source.url }));
    const all = [...moved, ...this.site.redirects, ...printed]
      .map((redirect) => this.followed(redirect))
      .map((redirect) => ({ ...redirect, to: this.pageAt(redirect.to)?.url ?? redirect.to }))
      .filter(({ from, to }) => outputFileOf(from) !== outputFileOf(to));
    const pages = new Set(this.pages.map(({ url }) => outputFileOf(url)));
    const isFree = ({ from }: Redirect): boolean => !pages.has(outputFileOf(from));
    return { redirects: all.filter(isFree), lost: all.filter((one) => !isFree(one)).map(({ from }) => from) };
  }

  /** From the top of the pages, without extension. No part of it climbs or hides, since a tool would pass it over. */
  pathOf(file: string): string {
    const { root } = this.site.links;
    return visible(withoutPageExtension(file.startsWith(root) ? file.slice(root.length) : file));
  }

  private followed(start: Redirect): Redirect {
    const passed = new Set<Redirect>();
    let { to, suffix } = start;
    for (;;) {
      const next = this.oldRedirects.get(outputFileOf(to));
      if (!next || passed.has(next)) return { from: start.from, to, ...(suffix && { suffix }) };
      passed.add(next);
      to = next.to;
      suffix = next.suffix ?? suffix;
    }
  }

  private place(source: SitePage): MovedPage {
    const urlPath = this.urlPathOf(source);
    // Each tool has its own folders for editions and generated pages, so there the URL is the better guide.
    const isPlain = editionsOf(this.site).all.length === 1 && source.file.startsWith(this.site.links.root);
    const path = isPlain && source.generated === undefined ? this.pathOf(source.file) : urlPath;
    for (let repeat = 1; repeat < MOST_REPEATS; repeat++) {
      const suffix = repeat > 1 ? `-${repeat}` : "";
      const place = this.writer.placePage({ source, path: path + suffix, urlPath: urlPath + suffix });
      if (place.file === undefined) return { ...place, source };
      const keys = [`/${outputFileOf(place.url)}`, place.file.toLowerCase()];
      if (keys.some((key) => this.taken.has(key))) continue;
      for (const key of keys) this.taken.add(key);
      return { ...place, source };
    }
    throw new SetupError({
      id: "migrate-target",
      message: `${this.writer.label} has no free place for \`${source.file}\`.`,
      hint: "Give the page another name or address in the source.",
    });
  }

  /** A page with others below it is its folder's index. */
  private urlPathOf({ url, file }: SitePage): string {
    const whole = visible(outputFileOf(url).replace(/\.html$/, ""));
    const isParent = (): boolean =>
      this.site.pages.some((other) => other.url !== url && other.url.startsWith(url));
    return url.endsWith("/") && !isIndexPage(file) && !isParent() ? whole.replace(/\/index$/, "") : whole;
  }
}

function visible(path: string): string {
  const segments = path.split("/").map((segment) => segment.replace(/^\.+/, ""));
  return segments.filter(Boolean).join("/");
}
