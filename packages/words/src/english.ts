import { CONTENT_WORDS } from "./content.ts";
import { SCRIPT_WORDS } from "./scripts.ts";

/** Every word that Marquetry adds to a site. A name in braces stands for a value. */
export const ENGLISH = {
  skip_to_content: "Skip to content",
  menu: "Menu",
  site_navigation: "Site",
  main_navigation: "Main",
  sections: "Sections",
  breadcrumbs: "Breadcrumbs",
  home: "Home",
  more: "More",
  more_pages: "{count} more",
  contents: "Contents",
  contents_range: "{title}: {first} to {last}",
  earlier_pages: "Earlier pages",
  later_pages: "Later pages",
  on_this_page: "On this page",
  previous: "Previous",
  next: "Next",
  previous_and_next: "Previous and next page",
  copy_page: "Copy page",
  edit_page: "Edit this page",
  last_updated: "Last updated {date}",
  repository: "Source repository",
  built_with: "Built with Marquetry",
  dark_scheme: "Dark colours",
  announcement: "Announcement",
  dismiss: "Dismiss",
  footer: "Footer",
  print: "Print this book",
  get_started: "Get started",

  version: "Version",
  version_old: "These are the docs of {version}, which is not the current version.",
  version_unreleased: "These are the docs of {version}, which is not released yet.",
  version_current_link: "Go to {version}",
  language: "Language",
  untranslated: "This page has not been translated yet.",

  blog: "Blog",
  blog_all_posts: "All posts",
  blog_recent_posts: "Recent posts",
  blog_archive: "Archive",
  blog_authors: "Authors",
  blog_categories: "Categories",
  blog_page: "Page {number}",
  blog_page_of: "Page {number} of {count}",
  blog_newer_posts: "Newer posts",
  blog_older_posts: "Older posts",
  blog_read_more: "Read more",
  blog_reading_time: "{minutes} min read",
  blog_pinned: "Pinned",
  blog_no_posts: "There are no posts yet.",
  blog_feed: "Feed",
  tags: "Tags",
  tags_all: "All tags",
  tags_tagged: "Tagged “{tag}”",

  page_moved: "This page has moved",
  not_found: "Page not found",
  not_found_text: "There is no page at this address.",
  not_found_link: "Go to the home page",

  ...SCRIPT_WORDS,
  ...CONTENT_WORDS,
};

export type WordKey = keyof typeof ENGLISH;

/** A word that a language lacks is shown in English. */
export type Translation = Partial<Record<WordKey, string>>;
