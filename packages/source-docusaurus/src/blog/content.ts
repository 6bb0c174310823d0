import type { Blog, Feed, SiteFolder, SitePage } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderUrlOf,
  htmlText,
  isoDateOf,
  madeUpPage,
  numberOf,
  stringOf,
  stringsOf,
  textField,
} from "@marquetry/source-kit";
import type { Configuration, Instance } from "../configuration.ts";
import { type Content, entryOf, filesOf, readPlugin, withoutIndex } from "../content.ts";
import { pageOf } from "../docs.ts";
import { switchesOf } from "../page-switches.ts";
import { textsOf } from "../translations.ts";
import { authorsOf } from "./authors.ts";
import { tableIn, tagsOf } from "./tags.ts";

/** One blog in one language. */
export interface BlogInstance extends Instance {
  /** The URL of the top of the language: `/` or `/fr/`. */
  prefix: string;
  /** The folder of its translated posts, which need not exist. The default language has none. */
  translated?: string;
  /** The id of the edition of its pages. */
  edition?: string;
}

const DATED = /^(.*)(\d{4}[-/]\d{1,2}[-/]\d{1,2})[-/]?(.*)$/;
const FEED_FILES = { rss: "rss.xml", atom: "atom.xml", json: "feed.json" };

/** The posts, the page that lists them, and where the blog's other lists are. */
export function blogContent(
  folder: SiteFolder,
  site: Configuration,
  instance: BlogInstance,
): Content & { blog?: Blog } {
  const { root, prefix, translated, edition } = instance;
  const { url: route, headers } = readPlugin(folder, instance, "blog");
  if (headers.length === 0) return { pages: [], files: [], navigation: [] };
  const url = folderUrlOf(prefix, route);
  const roots = translated === undefined ? [root] : [translated, root];
  const options = { ...instance.options, ...translatedOptions(folder, translated) };
  const authors = tableIn(folder, roots, stringOf(options.authorsMapPath) ?? "authors.yml");
  const tags = tableIn(folder, roots, stringOf(options.tags) ?? "tags.yml");

  const posts = textsOf(folder, headers, root, translated).map(
    ({ header, path: written, place }): SitePage => {
      const { frontmatter } = header;
      const path = withoutIndex(written);
      const [, before, date, name = path] = DATED.exec(path) ?? [];
      const slug =
        textField(header, "slug") ?? (date ? `${date.replaceAll("-", "/")}/${before}${name}` : path);
      return {
        ...pageOf(header, folderUrlOf(url, slug), name),
        ...switchesOf(header, site, options),
        ...place,
        date: isoDateOf(frontmatter.date) ?? isoDateOf(date),
        authors: authorsOf(frontmatter, authors),
        tags: tagsOf(frontmatter.tags, tags),
      };
    },
  );
  const title = stringOf(options.blogTitle) ?? "Blog";
  const index = madeUpPage({ file: `${translated ?? root}_index.md`, url, title, updated: false });
  return {
    pages: [...posts, { ...index, listing: { search: false } }],
    files: filesOf(folder, translated ?? root, url),
    navigation: [entryOf(index)],
    blog: {
      ...listsOf(options, url),
      feeds: site.config.url ? feedsOf(dataOf(options.feedOptions), url) : [],
      title,
      edition,
      posts: posts.map(({ file }) => file),
      hosts: [index.file],
    },
  };
}

function translatedOptions(folder: SiteFolder, translated: string | undefined): Data {
  const messages = tableIn(folder, translated === undefined ? [] : [translated], "options.json");
  const keys = { blogTitle: "title", blogDescription: "description", blogSidebarTitle: "sidebar.title" };
  const options = Object.entries(keys).map(([option, key]) => [option, dataOf(messages[key]).message]);
  return Object.fromEntries(options.filter(([, message]) => message));
}

function listsOf(options: Data, url: string): Omit<Blog, "posts"> {
  const below = (key: string, usual: string): string => folderUrlOf(url, stringOf(options[key]) ?? usual);
  const [tags, authors] = [below("tagsBasePath", "tags"), below("authorsBasePath", "authors")];
  const description = stringOf(options.blogDescription);
  return {
    url,
    description: description === "Blog" ? undefined : description,
    pageSize: options.postsPerPage === "ALL" ? undefined : numberOf(options.postsPerPage) || 10,
    pagePath: `${folderUrlOf(stringOf(options.pageBasePath) ?? "page").slice(1)}{number}/`,
    readingTime: options.showReadingTime === false ? false : undefined,
    archive: options.archiveBasePath === null ? undefined : { overview: below("archiveBasePath", "archive") },
    tags: { overview: tags, each: `${tags}{slug}/` },
    authors: { overview: authors, each: `${authors}{slug}/` },
    recent: {
      count: options.blogSidebarCount === "ALL" ? "all" : (numberOf(options.blogSidebarCount) ?? 5),
      title: stringOf(options.blogSidebarTitle),
    },
  };
}

function feedsOf({ type = ["rss", "atom"], limit = 20, ...about }: Data, url: string): Feed[] {
  const wanted = stringsOf(type);
  const copyright = stringOf(about.copyright);
  return (["rss", "atom", "json"] as const)
    .filter((format) => wanted.includes(format) || wanted.includes("all"))
    .map((format) => ({
      format,
      url: url + FEED_FILES[format],
      limit: numberOf(limit) || undefined,
      title: stringOf(about.title),
      description: stringOf(about.description),
      copyright: copyright && htmlText(copyright),
    }));
}
