import type { Blog, NavEntry, SiteModel, SitePage } from "@marquetry/site-model";
import { type Editions, outputFileOf } from "@marquetry/source-kit";
import type { Words } from "@marquetry/words";
import { grouped } from "./posts.ts";

const entryOf = ({ title, file }: SitePage): NavEntry => ({
  kind: "item",
  label: title,
  page: file,
  children: [],
});

/** The newest posts under one heading, or all of them under their years. */
export function recentEntries({ recent }: Blog, posts: SitePage[], words: Words): NavEntry[] {
  if (!recent?.count || posts.length === 0) return [];
  const years = grouped(posts, ({ date = "" }) => [{ slug: date.slice(0, 4) }]);
  if (recent.count === "all" && years.length > 1 && posts.every(({ date }) => date)) {
    return years.map(({ key, pages }, index) => ({
      kind: "item",
      label: key.slug,
      fold: index === 0 ? "open" : "closed",
      children: pages.map(entryOf),
    }));
  }
  const children = posts.slice(0, recent.count === "all" ? undefined : recent.count).map(entryOf);
  return [{ kind: "item", label: recent.title ?? words("blog_recent_posts"), fold: "open", children }];
}

/**
 * Puts a blog's entries where the navigation has the blog or its posts, or else at its end.
 * Returns the entry at the top of the navigation that holds them.
 */
export function placeInNavigation(
  model: SiteModel,
  editions: Editions,
  blog: Blog,
  index: NavEntry,
): NavEntry {
  const edition = editions.of(blog);
  const posts = new Set(blog.posts);
  const isIndex = ({ page, url }: NavEntry): boolean =>
    page === undefined
      ? url !== undefined && outputFileOf(url) === outputFileOf(blog.url)
      : page === index.page;
  const holdsPosts = ({ page, children }: NavEntry): boolean =>
    page === undefined ? children.length > 0 && children.every(holdsPosts) : posts.has(page);
  const isFolder = (entry: NavEntry): boolean =>
    entry.page === undefined && entry.children.some(holdsPosts) && entry.children.every(isInBlog);
  const isInBlog = ({ page, children }: NavEntry): boolean =>
    page === undefined
      ? children.every(isInBlog)
      : posts.has(page) || (editions.pageNamed(page)?.url.startsWith(blog.url) ?? false);

  const tops = editions.navigationOf(edition);
  const path = pathTo(tops, isIndex) ?? pathTo(tops, isFolder) ?? [];
  const [top, found, parent] = [path[0], path.at(-1), path.at(-2)];
  if (!top || !found) {
    const added = { ...index, edition: blog.edition };
    model.navigation.push(added);
    return added;
  }
  if (found.page === undefined && found.url === undefined) found.label = blog.title ?? found.label;
  Object.assign(found, { kind: "item", page: index.page, url: undefined });
  const holder = parent?.children.length === 1 && found.children.length === 0 ? parent : found;
  holder.children = [...holder.children.filter((entry) => !holdsPosts(entry)), ...index.children];
  return top;
}

function pathTo(entries: NavEntry[], isWanted: (entry: NavEntry) => boolean): NavEntry[] | undefined {
  for (const entry of entries) {
    const rest = isWanted(entry) ? [] : pathTo(entry.children, isWanted);
    if (rest) return [entry, ...rest];
  }
  return undefined;
}
