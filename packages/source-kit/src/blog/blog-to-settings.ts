import type { Props } from "@marquetry/core";
import type {
  Author,
  Blog,
  BlogSettings,
  SiteModel,
  SitePage,
  SiteSettings,
  TagIndex,
  Term,
} from "@marquetry/site-model";
import { Editions } from "../editions/editions.ts";
import { BLOG_DEFAULTS } from "./blog-from-settings.ts";
import { termSlug } from "./post-facts.ts";

/** A model's blogs and tags in the words of a native site. */
export interface NativeBlog {
  /** The keys `blog` and `tags`, with which every list and feed keeps its address. */
  settings: Pick<SiteSettings, "blog" | "tags">;
  /** What a page's front matter needs to be the same post, to have the same tags, or to hold the same list. */
  frontMatterOf(page: SitePage): Props;
}

/**
 * Turns the blogs and tags of a model back into settings and front matter. `folderOf` names the folder, below the
 * folder of pages, in which a blog's posts will lie. By default that is the blog's own path.
 */
export function nativeBlogOf(model: SiteModel, folderOf?: (blog: Blog) => string): NativeBlog {
  const { blogs = [], tagIndexes = [] } = model;
  const editions = new Editions(model);
  const isMain = (member: Blog | TagIndex): boolean =>
    editions.of(member).language?.lang === editions.first.language?.lang;
  const authors = new Map<string, Author>();
  for (const author of model.pages.flatMap((page) => page.authors ?? [])) {
    if (!authors.has(keyOf(author))) authors.set(keyOf(author), author);
  }
  const table = Object.fromEntries([...authors].map(([key, author]) => [key, writtenAuthor(author, key)]));
  const written = blogs
    .filter(isMain)
    .map((blog) => settingsOf(blog, folderOf?.(blog), authors.size > 0 ? table : undefined));
  const listings = tagIndexes.flatMap((index) => index.listings ?? []).map(({ file }) => file);
  const hosts = new Set([...blogs.flatMap((blog) => blog.hosts ?? []), ...listings]);
  const index = tagIndexes.find((one) => isMain(one) && one.pages.length > 0);
  const path = index?.overview ?? editions.pageNamed(index?.listings?.[0]?.file)?.url;

  function frontMatterOf(page: SitePage): Props {
    const isKnown = (author: Author): boolean =>
      JSON.stringify(authors.get(keyOf(author))) === JSON.stringify(author);
    return defined({
      date: page.date,
      authors: page.authors?.map((one) => (isKnown(one) ? keyOf(one) : writtenAuthor(one))),
      tags: page.tags?.map(writtenTerm),
      categories: page.categories?.map(writtenTerm),
      excerpt: page.excerpt,
      pinned: page.pinned || undefined,
      reading_time: page.readingTime,
      list: hosts.has(page.file) || undefined,
    }) as Props;
  }

  const tags = index && defined({ path, tag_path: index.each ?? (false as const) });
  return { settings: defined({ blog: written.length > 1 ? written : written[0], tags }), frontMatterOf };
}

function settingsOf(blog: Blog, folder: string | undefined, authors: BlogSettings["authors"]): BlogSettings {
  const start = blog.url.replace(/[^/]*$/, "");
  const own = start.slice(1, -1);
  const pathOf = (url: string): string => (url.startsWith(start) ? url.slice(start.length) : url);
  const orOff = (url: string | undefined): string | false => url !== undefined && pathOf(url);
  const { archive, tags, categories, feeds = [] } = blog;
  const all: BlogSettings = {
    path: folder === undefined || folder === own ? undefined : blog.url,
    title: blog.title,
    description: blog.description,
    page_size: blog.pageSize ?? "all",
    page_path: blog.pagePath,
    recent: blog.recent?.count ?? 0,
    reading_time: blog.readingTime ?? true,
    excerpt_marker: blog.excerptMarker,
    archive_path: orOff(archive?.each ?? archive?.overview),
    tags_path: orOff(tags?.overview),
    tag_path: orOff(tags?.each),
    categories_path: orOff(categories?.overview),
    category_path: categories?.each && pathOf(categories.each),
    authors_path: orOff(blog.authors?.overview),
    author_path: orOff(blog.authors?.each),
    feeds: feeds.map(({ url }) => pathOf(url)),
    feed_size: feeds[0] && (feeds[0].limit ?? "all"),
    authors,
  };
  const usual: Record<string, unknown> = BLOG_DEFAULTS;
  const changed = Object.entries(all).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(usual[key]),
  );
  return { folder: folder ?? own, ...Object.fromEntries(changed.filter(([, value]) => value !== undefined)) };
}

const keyOf = ({ slug, name }: Author): string => slug ?? termSlug(name);

function writtenAuthor({ href, slug, ...author }: Author, key = author.name) {
  return defined({
    ...author,
    url: href,
    slug: slug === termSlug(key) ? undefined : (slug ?? (false as const)),
  });
}

function writtenTerm(term: Term): string | Record<string, string> {
  return term.slug === termSlug(term.label) && !term.description ? term.label : defined({ ...term });
}

/** Without the keys that say nothing. */
function defined<Table extends object>(table: Table): Table {
  const says = (value: unknown): boolean =>
    value !== undefined && !(Array.isArray(value) && value.length === 0);
  return Object.fromEntries(Object.entries(table).filter(([, value]) => says(value))) as Table;
}
