import type { Blog, EmitContext, Feed, RenderedPage, SiteModel, SitePage } from "@marquetry/site-model";
import { editionsOf, publicUrlOf } from "@marquetry/source-kit";
import { blogOf } from "../memberships.ts";
import { listedPosts, timeOf } from "../plan/posts.ts";
import { type FeedEntry, feedEntryOf } from "./entry.ts";

const inFeeds = new WeakMap<Blog, Set<string>>();

export function feedPaths({ blogs = [] }: SiteModel): string[] {
  return blogs.flatMap(({ feeds = [] }) => feeds.map(({ url }) => url.slice(1)));
}

function postsIn({ byUpdate, limit }: Feed, blog: Blog, site: SiteModel): SitePage[] {
  const posts = listedPosts(blog, editionsOf(site));
  const changed = ({ updated, date }: SitePage): number => timeOf(updated || date);
  return (byUpdate ? posts.sort((left, right) => changed(right) - changed(left)) : posts).slice(0, limit);
}

/** The text of a post that some feed holds. */
export function collectPost(page: RenderedPage): FeedEntry | undefined {
  const { site } = page;
  const blog = blogOf(page, site);
  const address = blog && publicUrlOf(page.url, site.settings);
  if (!blog || !address) return undefined;
  const files =
    inFeeds.get(blog) ??
    new Set(blog.feeds?.flatMap((feed) => postsIn(feed, blog, site)).map(({ file }) => file));
  inFeeds.set(blog, files);
  return files.has(page.file) ? feedEntryOf(page, address, blog) : undefined;
}

export async function writeFeeds({ site, collected, write }: EmitContext): Promise<void> {
  if (feedPaths(site).length === 0) return;
  const { feedText } = await import("./feed-text.ts");
  const entries = new Map(collected.map(({ url, value }) => [url, value as FeedEntry]));
  for (const blog of site.blogs ?? []) {
    for (const feed of blog.feeds ?? []) {
      const posts = postsIn(feed, blog, site).map((post) => ({ post, ...entries.get(post.url) }));
      write(feed.url, feedText(feed, blog, posts, site));
    }
  }
}
