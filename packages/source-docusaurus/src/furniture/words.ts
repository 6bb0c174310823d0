import type { Messages } from "../translations.ts";

/** The keys of `code.json` that mean the same as one of the theme's words. */
const KEYS = {
  skip_to_content: "theme.common.skipToMainContent",
  on_this_page: "theme.TOCCollapsible.toggleButtonLabel",
  previous: "theme.docs.paginator.previous",
  next: "theme.docs.paginator.next",
  edit_page: "theme.common.editThisPage",
  not_found: "theme.NotFound.title",
  not_found_text: "theme.NotFound.p1",
  blog_archive: "theme.blog.archive.title",
  blog_newer_posts: "theme.blog.paginator.newerEntries",
  blog_older_posts: "theme.blog.paginator.olderEntries",
  blog_read_more: "theme.blog.post.readMore",
  tags: "theme.tags.tagsPageTitle",
  tags_all: "theme.tags.tagsPageLink",
};

export function wordsIn(messages: Messages): Record<string, string> | undefined {
  const words = Object.entries(KEYS).flatMap(([word, key]) => (messages(key) ? [[word, messages(key)]] : []));
  return words.length > 0 ? Object.fromEntries(words) : undefined;
}
