import type { Block, Inline } from "@marquetry/core";
import type { Author, RoutedModel, SitePage, TagListing, Term } from "@marquetry/site-model";
import { editionsOf, isExternal, link, runsCode, text, words } from "@marquetry/source-kit";
import type { Words } from "@marquetry/words";
import { addressOf } from "../addresses.ts";
import { dateInWords } from "../dates.ts";
import { blogOf, hasPageAt, tagIndexOf } from "../memberships.ts";
import { isListed, urlOfTerm } from "../plan/posts.ts";
import { classed, joined, line, linkTo, rows, span, time } from "./nodes.ts";
import { anchorOf, shows } from "./tag-listing.ts";

/** The site, as the page that is being drawn speaks of it. */
export interface Voice {
  site: RoutedModel;
  words: Words;
  lang: string | undefined;
}

/** When a post was written, how long it is and where it is filed. */
export function factsLine(
  post: SitePage,
  minutes: number | undefined,
  { site, words: say, lang }: Voice,
): Block[] {
  const blog = blogOf(post, site);
  const length = blog?.readingTime === false ? undefined : (post.readingTime ?? minutes);
  const categories = (post.categories ?? []).map(({ label, slug }) => [
    linkTo(pageOf(blog?.categories?.each, slug, site), label),
  ]);
  const parts = [
    post.pinned ? span("mq-post-pinned", words(say("blog_pinned"))) : [],
    post.date ? time(post.date, dateInWords(post.date, lang)) : [],
    length ? words(say("blog_reading_time", { minutes: length })) : [],
    joined(categories, ", "),
  ].filter((part) => part.length > 0);
  return parts.length > 0 ? [line("mq-post-facts", joined(parts, " · "))] : [];
}

export function authorRows(post: SitePage, { site }: Voice): Block[] {
  const each = blogOf(post, site)?.authors?.each;
  const lines = (post.authors ?? []).map((author) => authorLine(author, pageOf(each, author.slug, site)));
  return lines.length > 0 ? [rows("mq-authors", lines)] : [];
}

/** The name leads to `url`, or else to the author's own site. */
export function authorLine({ name, title, picture, href }: Author, url: string | undefined): Inline[] {
  const isOutward = url === undefined && href !== undefined && !runsCode(href);
  const named = span("mq-author-name", [isOutward ? link(name, href) : linkTo(url, name)]);
  const role = title ? [text(" "), ...span("mq-author-title", words(title))] : [];
  const portrait = (address: string): Inline =>
    classed({ type: "image", url: address, title: null, alt: "" }, "mq-author-picture");
  const shown = picture ? [portrait(isExternal(picture) ? picture : addressOf(picture)), text(" ")] : [];
  return [...shown, ...span("mq-author", [...named, ...role])];
}

export function tagRows(page: SitePage, { site }: Voice): Block[] {
  const lines = (page.tags ?? []).map((tag) => [tagLink(tag, page, site)]);
  return lines.length > 0 ? [rows("mq-tags", lines)] : [];
}

function tagLink(tag: Term, page: SitePage, site: RoutedModel): Inline {
  const index = tagIndexOf(page, site);
  const url = pageOf(blogOf(page, site)?.tags?.each, tag.slug, site) ?? pageOf(index?.each, tag.slug, site);
  if (url !== undefined) return linkTo(url, tag.label);
  const hasIt = (listing: TagListing): boolean => isListed(page) && shows(listing, tag, page);
  const host = editionsOf(site).pageNamed(index?.listings?.find(hasIt)?.file);
  return host ? linkTo(host.url, tag.label, `#${addressOf(anchorOf(tag))}`) : text(tag.label);
}

function pageOf(
  pattern: string | undefined,
  slug: string | undefined,
  site: RoutedModel,
): string | undefined {
  const url = pattern && slug && urlOfTerm(pattern, slug);
  return url && hasPageAt(url, site) ? url : undefined;
}
