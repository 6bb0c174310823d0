import type { Blog, Feed, SiteModel, SitePage } from "@marquetry/site-model";
import { editionsOf, publicUrlOf } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { Feed as FeedWriter, type Item } from "feed";
import { timeOf } from "../plan/posts.ts";
import type { FeedEntry } from "./entry.ts";

const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** One feed. Its dates are those of its posts, so the same dated posts give the same bytes. */
export function feedText(
  feed: Feed,
  blog: Blog,
  posts: (FeedEntry & { post: SitePage })[],
  site: SiteModel,
): string {
  const editions = editionsOf(site);
  const settings = editions.settingsOf(editions.of(blog));
  const inFull = (url: string): string => publicUrlOf(url, site.settings) ?? url;
  const name = blog.title ?? wordsFor(settings)("blog");
  const title =
    feed.title ?? (!settings.title || name.includes(settings.title) ? name : `${settings.title} – ${name}`);
  // Atom needs a date for each entry, so a post that has none takes that of the oldest.
  const times = posts.map(({ post }) => timeOf(post.date ?? post.updated)).filter(Boolean);
  const fallback = times.length > 0 ? Math.min(...times) : Date.now();
  const items = posts.map(({ post, html, summary }): Item => {
    const published = new Date(timeOf(post.date ?? post.updated) || fallback);
    const authors = (post.authors ?? []).map(({ name, href }) => ({ name, link: href && inFull(href) }));
    return {
      title: post.title,
      id: inFull(post.url),
      link: inFull(post.url),
      date: feed.byUpdate && post.updated ? new Date(timeOf(post.updated)) : published,
      published: feed.byUpdate && feed.format === "rss" ? undefined : published,
      description: summary,
      content: html,
      author: authors.length > 0 ? authors : undefined,
      category: [...(post.categories ?? []), ...(post.tags ?? [])].map(({ label }) => ({
        name: label,
        term: label,
      })),
    };
  });
  const writer = new FeedWriter({
    id: inFull(blog.url),
    link: inFull(blog.url),
    title,
    description: feed.description ?? blog.description ?? settings.description ?? title,
    language: settings.lang ?? "en",
    copyright: feed.copyright,
    generator: "Marquetry",
    updated: new Date(Math.max(0, ...items.map(({ date }) => date.getTime()))),
    author: { name: settings.title ?? title },
    feedLinks: { [feed.format]: inFull(feed.url) },
  });
  for (const item of items) writer.addItem(item);
  if (feed.format === "json") return writer.json1();
  return (feed.format === "atom" ? writer.atom1() : writer.rss2()).replace(NOT_IN_XML, "");
}
