import type { Blog, PagerLink, SiteEditor, SitePage } from "@marquetry/site-model";
import { applyBlogSettings, Editions } from "@marquetry/source-kit";
import { wordsFor } from "@marquetry/words";
import { addressOf } from "../addresses.ts";
import { announceFeeds } from "./announce-feeds.ts";
import { BlogListMaker } from "./blog-lists.ts";
import { locatePictures } from "./pictures.ts";
import { listedPosts } from "./posts.ts";
import { placeInNavigation, recentEntries } from "./sidebar.ts";
import { addTagPages } from "./tag-pages.ts";

export function extend(site: SiteEditor): void {
  const { model, folder } = site;
  applyBlogSettings(model, folder);
  for (const blog of model.blogs ?? []) addBlog(site, blog);
  for (const index of model.tagIndexes ?? []) addTagPages(site, index, new Editions(model));
  announceFeeds(site);
}

function addBlog(site: SiteEditor, blog: Blog): void {
  const editions = new Editions(site.model);
  const settings = editions.settingsOf(editions.of(blog));
  const all = blog.posts.flatMap((file) => editions.pageNamed(file) ?? []);
  const posts = listedPosts(blog, editions);
  locatePictures(site, all);

  const words = wordsFor(settings);
  const lists = new BlogListMaker(site, blog, posts, settings);
  const index = lists.addIndex();
  const children = [...recentEntries(blog, posts, words), ...lists.addOthers()];
  const top = placeInNavigation(site.model, editions, blog, { ...index, children });

  for (const [place, post] of posts.entries()) {
    const prev = neighbour(posts[place - 1], words("blog_newer_posts"));
    const next = neighbour(posts[place + 1], words("blog_older_posts"));
    const own = post.furniture;
    post.furniture = { ...own, prev: own?.prev ?? prev, next: own?.next ?? next };
  }
  // Older posts and most lists are in no navigation, so they are told their tab.
  if (!settings.tabs) return;
  for (const page of [...all, ...lists.pages.made])
    page.furniture = { sidebar: top.label, ...page.furniture };
}

function neighbour(post: SitePage | undefined, kicker: string): PagerLink | false {
  return post !== undefined && { label: post.title, href: addressOf(post.url), kicker };
}
