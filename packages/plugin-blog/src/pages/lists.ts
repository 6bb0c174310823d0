import type { Block, Inline } from "@marquetry/core";
import type { ParsedPage, SitePage } from "@marquetry/site-model";
import { editionsOf, paragraph, text, words } from "@marquetry/source-kit";
import { dateInWords } from "../dates.ts";
import type { Excerpts } from "../excerpts/prefetch.ts";
import { transplanted } from "../excerpts/transplant.ts";
import type { Counted, List, PostList } from "../plan/lists.ts";
import { grouped } from "../plan/posts.ts";
import { authorLine, authorRows, factsLine, tagRows, type Voice } from "./byline.ts";
import { box, classed, heading, joined, line, linkTo, rows, span, time } from "./nodes.ts";

export interface ListContext extends Voice, Pick<ParsedPage, "marquetry"> {
  excerpts: Excerpts;
}

export function drawList(list: List, context: ListContext): Block[] {
  const pagesOf = (files: string[]) =>
    files.flatMap((file) => editionsOf(context.site).pageNamed(file) ?? []);
  switch (list.kind) {
    case "posts": {
      const posts = pagesOf(list.posts).map((post) => preview(post, context));
      const shown = posts.length > 0 ? posts : [paragraph(words(context.words("blog_no_posts")))];
      return [...opening(list), ...shown, ...pager(list, context)];
    }
    case "archive":
      return archive(pagesOf(list.posts), context);
    case "pages":
      return [...opening(list), rows("mq-tagged", pagesOf(list.pages).map(pageLine))];
    case "terms":
      return [classed(rows("", list.entries.map(termLine)), "mq-tags", "mq-tags-all")];
    case "authors":
      return [classed(rows("", list.entries.map(countedAuthor)), "mq-authors", "mq-authors-all")];
  }
}

const count = (number: number): Inline[] => [text(" "), ...span("mq-count", words(String(number)))];
const termLine = ({ url, label, count: number }: Counted): Inline[] => [linkTo(url, label), ...count(number)];

function countedAuthor({ label, author = { name: label }, url, count: number }: Counted): Inline[] {
  return [...authorLine(author, url), ...count(number)];
}

function pageLine({ url, title, description }: SitePage): Inline[] {
  return [
    linkTo(url, title),
    ...(description ? [text(" "), ...span("mq-tagged-about", words(description))] : []),
  ];
}

function opening({ author, intro, overview }: Pick<PostList, "author" | "intro" | "overview">): Block[] {
  const about = intro ?? author?.description;
  return [
    ...(author ? [rows("mq-authors", [authorLine(author, undefined)])] : []),
    ...(about ? [line("mq-list-intro", words(about))] : []),
    ...(overview ? [line("mq-list-overview", [linkTo(overview.url, overview.label)])] : []),
  ];
}

function preview(post: SitePage, context: ListContext): Block {
  const { site, marquetry, excerpts } = context;
  const original = editionsOf(site).pageNamed(post.from) ?? post;
  const read = excerpts[post.file];
  const written = post.excerpt && marquetry.parse(post.excerpt, { dialect: "gfm" }).tree.children;
  const about = post.description ? [paragraph(words(post.description))] : [];
  const blocks = written || (read?.blocks.length ? read.blocks : about);
  // As in an included file, paths start at the post's own file.
  const excerpt = {
    ...box("mq-post-excerpt", transplanted(blocks, original, site)),
    data: { file: original.file },
  };
  const more = line("mq-post-more", [linkTo(post.url, context.words("blog_read_more"))]);
  return box("mq-post-preview", [
    heading([linkTo(post.url, post.title)]),
    ...factsLine(post, read?.minutes, context),
    ...authorRows(post, context),
    excerpt,
    box("mq-post-end", [more, ...tagRows(post, context)]),
  ]);
}

function pager({ pages, index }: PostList, { words: say }: Voice): Block[] {
  if (pages.length === 1) return [];
  const side = (name: "newer" | "older", url: string | undefined): Inline[][] =>
    url === undefined ? [] : [[classed(linkTo(url, say(`blog_${name}_posts`)), `mq-posts-${name}`)]];
  const place = span(
    "mq-posts-place",
    words(say("blog_page_of", { number: index + 1, count: pages.length })),
  );
  const parts = [...side("newer", pages[index - 1]), place, ...side("older", pages[index + 1])];
  return [line("mq-posts-pager", joined(parts, " "))];
}

function archive(posts: SitePage[], { lang }: Voice): Block[] {
  const lineOf = ({ date = "", url, title }: SitePage): Inline[] => [
    ...time(date, dateInWords(date, lang, "day")),
    text(" "),
    linkTo(url, title),
  ];
  return grouped(posts, ({ date = "" }) => [{ slug: date.slice(0, 4) }]).flatMap(({ key, pages }) => [
    heading(words(key.slug)),
    rows("mq-archive", pages.map(lineOf)),
  ]);
}
