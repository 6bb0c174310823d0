import { posix } from "node:path";
import type { Blog, BlogLists, BlogSettings, Feed, TagIndex, TagSettings } from "@marquetry/site-model";

export const BLOG_DEFAULTS = {
  folder: "blog",
  page_size: 10,
  page_path: "page/{number}/",
  recent: 10,
  reading_time: true,
  archive_path: "archive/",
  tags_path: "tags/",
  tag_path: "tags/{slug}/",
  categories_path: false,
  category_path: "category/{slug}/",
  authors_path: "authors/",
  author_path: "authors/{slug}/",
  feeds: ["rss.xml", "atom.xml", "feed.json"],
  feed_size: 20,
} satisfies BlogSettings;

const asPage = (url: string): string => url.replace(/(?<!\/|\.html?)$/, "/");
const sizeOf = (size: number | "all"): number | undefined =>
  size === "all" || size === 0 ? undefined : size;

/** The blog that the key `blog` describes in the edition at `prefix`, as yet without posts. */
export function blogFromSettings(written: BlogSettings, prefix: string): Blog {
  const settings = { ...BLOG_DEFAULTS, ...written };
  const url = asPage(posix.join(prefix, settings.path ?? settings.folder));
  const urlOf = (path: string): string =>
    posix.join(path.startsWith("/") ? prefix : url.replace(/[^/]*$/, ""), path);
  const lists = (each: string | false, overview: string | false): BlogLists => ({
    each: each === false ? undefined : asPage(urlOf(each)),
    overview: overview === false ? undefined : asPage(urlOf(overview)),
  });
  const { archive_path: archive } = settings;
  return {
    title: settings.title,
    description: settings.description,
    url,
    posts: [],
    pageSize: sizeOf(settings.page_size),
    pagePath: asPage(settings.page_path),
    excerptMarker: settings.excerpt_marker,
    readingTime: settings.reading_time ? undefined : false,
    archive: archive !== false && archive.includes("{year}") ? lists(archive, false) : lists(false, archive),
    tags: lists(settings.tag_path, settings.tags_path),
    categories: lists(settings.category_path, settings.categories_path),
    authors: lists(settings.author_path, settings.authors_path),
    recent: { count: settings.recent },
    feeds: settings.feeds.map((path) => ({
      format: formatOf(posix.basename(path)),
      url: urlOf(path),
      limit: sizeOf(settings.feed_size),
      byUpdate: posix.basename(path).includes("updated") || undefined,
    })),
  };
}

function formatOf(name: string): Feed["format"] {
  if (name.endsWith(".json")) return "json";
  return name.includes("atom") ? "atom" : "rss";
}

/** The same for the key `tags`. */
export function tagIndexFromSettings({ path = "tags", tag_path }: TagSettings, prefix: string): TagIndex {
  const overview = asPage(posix.join(prefix, path));
  const pattern = tag_path ?? "{slug}";
  if (pattern === false) return { pages: [], overview };
  const start = pattern.startsWith("/") ? prefix : overview.replace(/\.html?$/, "");
  return { pages: [], overview, each: asPage(posix.join(start, pattern)) };
}
