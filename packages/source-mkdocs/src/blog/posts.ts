import { diagnose, scalarText } from "@marquetry/core/kit";
import type { Author, SiteFolder } from "@marquetry/site-model";
import { type Data, dataOf, isExternal, isoDateOf, numberOf, stringOf, termsOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf, toggleOf } from "../configuration/values.ts";
import { type MkDocsPage, stemOf, urlOf } from "../pages.ts";
import { createdOn, formatDate } from "./dates.ts";
import type { BlogOptions } from "./options.ts";

export interface Post {
  /** At the address that the plugin gives it. */
  page: MkDocsPage;
  isDraft: boolean;
}

/** Undefined for a page with no date, which then stays an ordinary page. */
export function readPost(
  folder: SiteFolder,
  site: Configuration,
  blog: BlogOptions,
  page: MkDocsPage,
  authors: Data,
): Post | undefined {
  const meta: Data = page.frontmatter;
  const date = createdOn(meta.date);
  if (!date) {
    const message = "This post has no date, so the blog does not list it.";
    const hint = "Add one to its front matter, as in `date: 2024-01-31`.";
    folder.diagnostics.push(diagnose({ id: "post-undated", message, hint }, page.file));
    return undefined;
  }

  const categories = textsOf(meta.categories);
  const inUrl = categories.slice(0, Number(blog.text("post_url_max_categories")));
  const path = blog.pagePath("post_url_format", {
    categories: inUrl.map((name) => blog.slug("categories", name)).join("/"),
    date: formatDate(date, blog.text("post_url_date_format"), blog.language),
    file: stemOf(page.path),
    slug: scalarText(meta.slug) || blog.slug("post", page.title),
  });
  const isEarly = blog.isOn("draft_if_future_date", false) && date.getTime() > Date.now();
  const updated = isoDateOf(dataOf(meta.date).updated);
  return {
    page: {
      ...page,
      url: urlOf(path, site),
      date: isoDateOf(dataOf(meta.date).created ?? meta.date),
      ...(updated && { updated }),
      pinned: toggleOf(meta.pin),
      readingTime: numberOf(meta.readtime),
      categories: termsOf(categories, (name) => blog.slug("categories", name)),
      authors: [...new Set(textsOf(meta.authors))].map((id) => authorOf(id, dataOf(authors[id]))),
    },
    isDraft: !blog.isOn("draft", false) && (toggleOf(meta.draft) ?? isEarly),
  };
}

function authorOf(id: string, data: Data): Author {
  const avatar = stringOf(data.avatar);
  return {
    name: stringOf(data.name) ?? id,
    slug: stringOf(data.slug) ?? id,
    title: stringOf(data.description),
    href: stringOf(data.url),
    picture: avatar && (isExternal(avatar) ? avatar : avatar.replace(/^\/?/, "/")),
  };
}
