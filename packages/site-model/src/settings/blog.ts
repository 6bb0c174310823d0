import * as v from "valibot";
import { text, toggle } from "./values.ts";

const BLOG = '`true`, or a table such as `{ folder = "blog", title = "News", page_size = 10 }`';
const count = v.union([v.pipe(v.number(), v.integer(), v.minValue(0)), v.literal("all")], BLOG);
const path = v.pipe(
  v.string(BLOG),
  v.check(
    (value) => !/[?#\\]|(?:^|\/)\.\.(?:\/|$)/.test(value),
    "a table whose paths stay inside the site, and have no `?` or `#`",
  ),
);
const pathOrOff = v.optional(v.union([path, v.literal(false)], BLOG));
const patternWith = (field: string) =>
  v.pipe(path, v.includes(field, `a table in which the pattern of an address has \`${field}\``));
const slugPattern = v.optional(v.union([v.literal(false), patternWith("{slug}")], BLOG));

const author = v.object(
  {
    name: text,
    title: v.optional(text),
    description: v.optional(text),
    url: v.optional(text),
    picture: v.optional(text),
    slug: v.optional(v.union([text, v.literal(false)], BLOG)),
  },
  BLOG,
);

/** A path starts at the blog's own, or with a slash at the top of the edition. */
const blog = v.strictObject(
  {
    folder: v.optional(path),
    path: v.optional(path),
    title: v.optional(text),
    description: v.optional(text),
    page_size: v.optional(count),
    page_path: v.optional(patternWith("{number}")),
    recent: v.optional(count),
    reading_time: v.optional(toggle),
    excerpt_marker: v.optional(text),
    authors: v.optional(v.record(v.string(), v.union([text, author], BLOG), BLOG)),
    archive_path: pathOrOff,
    tags_path: pathOrOff,
    tag_path: slugPattern,
    categories_path: pathOrOff,
    category_path: slugPattern,
    authors_path: pathOrOff,
    author_path: slugPattern,
    /** The name of each says its format: `*.json`, `*atom*`, or else RSS. */
    feeds: v.optional(v.array(path, BLOG)),
    feed_size: v.optional(count),
  },
  BLOG,
);

const TAGS = '`true`, or a table such as `{ path = "/topics/" }`';
const tags = v.strictObject({ path: v.optional(path), tag_path: slugPattern }, TAGS);

export const BLOG_SETTINGS = {
  blog: v.union([v.boolean(), v.array(blog), blog], BLOG),
  tags: v.union([v.boolean(), tags], TAGS),
};

export type BlogSettings = v.InferOutput<typeof blog>;
export type TagSettings = v.InferOutput<typeof tags>;
