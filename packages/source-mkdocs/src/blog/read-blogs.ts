import { posix } from "node:path";
import type { Blog, BlogLists, SiteFile, SiteFolder } from "@marquetry/site-model";
import { dataOf, madeUpPage, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { readYamlFile } from "../configuration/yaml-file.ts";
import { type MkDocsPage, urlOf } from "../pages.ts";
import { feedsOf } from "./feeds.ts";
import { BlogOptions } from "./options.ts";
import { readPost } from "./posts.ts";

export interface Blogs {
  /** Every page of the site, with posts moved and drafts left out. */
  pages: MkDocsPage[];
  files: SiteFile[];
  /** The paths of the posts, which only their blog lists. */
  unlisted: Set<string>;
  blogs: Blog[];
}

type Grouping = "archive" | "categories" | "authors_profiles";

/** Does for each instance of Material's blog plugin what it would do to the site's pages. */
export function readBlogs(
  folder: SiteFolder,
  site: Configuration,
  { written, files: copied }: { written: MkDocsPage[]; files: SiteFile[] },
  language: string | undefined,
): Blogs {
  const pages = new Map(written.map((page) => [page.path, page]));
  const unlisted = new Set<string>();
  const blogs: Blog[] = [];
  let files = copied;

  for (const { options } of site.plugins.filter(({ name }) => name === "blog")) {
    const blog = new BlogOptions(options, language);
    const start = blog.path("post_dir").replace(/(?<=.)$/, "/");
    const path = posix.join(blog.path("blog_dir"), "index.md");
    // The folder of the posts is in no address, not even in those of their pictures.
    files = files.map((one) =>
      one.url.startsWith(`/${start}`)
        ? { ...one, url: posix.join("/", blog.path("blog_dir"), one.url.slice(start.length + 1)) }
        : one,
    );
    const authorsFile = site.root + blog.path("authors_file");
    const authors = folder.has(authorsFile) ? dataOf(readYamlFile(folder, authorsFile).data.authors) : {};
    const found = written
      .filter((page) => page.path.startsWith(start) && page.path !== path)
      .flatMap((page) => readPost(folder, site, blog, page, authors) ?? []);
    for (const { page, isDraft } of found) {
      unlisted.add(page.path);
      if (isDraft) pages.delete(page.path);
      else pages.set(page.path, page);
    }
    const url = urlOf(path, site);
    const index = pages.get(path) ?? {
      ...madeUpPage({ file: site.root + path, url, title: "Blog" }),
      path,
      frontmatter: {},
    };
    pages.set(path, index);
    const lists = { archive: listsOf("archive", blog, site), categories: listsOf("categories", blog, site) };
    const listed = written.filter(
      (page) => page.path.startsWith(blog.path("blog_dir")) && !unlisted.has(page.path),
    );
    blogs.push({
      title: index.title,
      url,
      posts: found.filter(({ isDraft }) => !isDraft).map(({ page }) => page.file),
      hosts: [...new Set([index, ...listed].map(({ file }) => file))],
      pageSize: blog.pageSize(),
      pagePath: `${blog.path("pagination_url_format", { page: "{number}" })}/`,
      excerptMarker: stringOf(options.post_excerpt_separator)?.replace(/^<!--\s*|\s*-->$/g, ""),
      readingTime: blog.isOn("post_readtime", true) ? undefined : false,
      ...lists,
      authors: listsOf("authors_profiles", blog, site),
      feeds: blogs.length === 0 ? feedsOf(site) : [],
    });
  }
  return { pages: [...pages.values()], files, unlisted, blogs };
}

function listsOf(kind: Grouping, blog: BlogOptions, site: Configuration): BlogLists | undefined {
  if (!blog.isOn(kind, kind !== "authors_profiles")) return undefined;
  const date = blog
    .text("archive_url_date_format")
    .replace(/y+|M+|d+/gi, (field) => (/y/i.test(field) ? "{year}" : /m/i.test(field) ? "{month}" : "{day}"));
  return {
    each: urlOf(blog.pagePath(`${kind}_url_format`, { date, name: "{slug}" }), site),
    title: blog.ownText(`${kind}_name`),
    pageSize: blog.pageSize(kind),
  };
}
