import type { FrontMatter } from "@marquetry/core";
import type { Author, Blog, MovedProject, RoutedModel, SitePage, Term } from "@marquetry/site-model";
import { stringify } from "yaml";

export const BLOG = "blog/";

const termsOn = ({ tags = [], categories = [] }: SitePage): Term[] => [...categories, ...tags];
const keyOf = ({ slug, name }: Author): string => slug ?? name;

/** One blog, as the blog plugin holds it. That makes the lists, and has only tags where others have categories. */
export class MovedBlog {
  readonly folder = BLOG;
  readonly prefix: string;
  private readonly posts: Set<SitePage>;
  /** For the URL of each of the old lists, that of the list which Docusaurus makes in its place. */
  private readonly lists = new Map<string, string>();

  constructor(
    private readonly blog: Blog,
    site: RoutedModel,
  ) {
    this.prefix = blog.url.replace(/(?:\/index)?\.html$/, "/");
    const files = new Set(blog.posts);
    this.posts = new Set(site.pages.filter(({ file }) => files.has(file)));
    for (const { url, file, generated } of site.pages) {
      const isMade = generated !== undefined && !files.has(file) && !blog.hosts?.includes(file);
      const list = isMade || url === blog.url ? this.listAt(url) : undefined;
      if (list !== undefined) this.lists.set(url.replace(/\/index\.html$/, "/"), this.prefix + list);
    }
  }

  isPost = (page: SitePage): boolean => this.posts.has(page);
  isList = ({ url }: SitePage): boolean => this.lists.has(url.replace(/\/index\.html$/, "/"));
  standInFor = (url: string): string | undefined => this.lists.get(url);

  frontMatterOf(post: SitePage): FrontMatter {
    const tags = [...new Set(termsOn(post).map(({ slug }) => slug))];
    const authors = [...new Set(post.authors?.map(keyOf))];
    return {
      date: post.date,
      authors: authors.length > 0 ? authors : undefined,
      tags: tags.length > 0 ? tags : undefined,
      categories: undefined,
    };
  }

  /** The plugin's options. It writes the files of authors and tags. */
  configure({ site, write, note, has }: MovedProject): object {
    const { title, description, pageSize, recent, readingTime, feeds = [], url } = this.blog;
    const posts = [...this.posts];
    const tags = posts
      .flatMap(termsOn)
      .map(({ slug, label, description }) => [slug, { label, permalink: `/${slug}`, description }]);
    const authors = posts
      .flatMap((post) => post.authors ?? [])
      .map((author) => {
        const { name, title, description, href, slug, picture = "" } = author;
        const isServed = /^https?:/.test(picture) || (picture.startsWith("/") && has(`static${picture}`));
        if (picture && !isServed) note(`${name} has lost the picture.`, `Name it in \`${BLOG}authors.yml\`.`);
        const page = slug && { permalink: `/${slug}` };
        const image = isServed ? picture : undefined;
        return [keyOf(author), { name, title, description, url: href, image_url: image, page }];
      });
    if (tags.length > 0) write(`${BLOG}tags.yml`, stringify(Object.fromEntries(tags)));
    if (authors.length > 0) write(`${BLOG}authors.yml`, stringify(Object.fromEntries(authors)));
    if (site.pages.some((page) => page.url === url && page.generated === undefined))
      note(
        `Docusaurus makes the page at \`${url}\` from the posts alone, without any text that was written for it.`,
        "Put that text on another page, if you need it.",
      );
    const ownFeeds = ["rss.xml", "atom.xml", "feed.json"].map((name) => this.prefix + name);
    for (const feed of feeds.filter(({ url }) => !ownFeeds.includes(url)))
      note(
        `The feed at \`${feed.url}\` has moved into \`${this.prefix}\`, under the name that Docusaurus gives it.`,
        "Redirect the old address on your host, since feed readers follow no page.",
      );
    return {
      routeBasePath: this.prefix.slice(1, -1) || "/",
      blogTitle: title,
      blogDescription: description,
      postsPerPage: pageSize ?? "ALL",
      blogSidebarCount: recent?.count === "all" ? "ALL" : recent?.count,
      blogSidebarTitle: recent?.title,
      showReadingTime: readingTime,
      feedOptions: feeds.length > 0 ? { type: [...new Set(feeds.map(({ format }) => format))] } : undefined,
      onUntruncatedBlogPosts: "ignore",
    };
  }

  /** The path, from the blog's, of the list that stands for the one at an old URL. */
  private listAt(url: string): string | undefined {
    const { archive, tags, categories, authors, pagePath } = this.blog;
    const later = new RegExp(`${patternOf(pagePath)}$`).exec(url);
    const first = later ? url.slice(0, later.index) : url;
    const slugIn = (each?: string): string | undefined =>
      each && new RegExp(`^${patternOf(each)}$`).exec(first)?.[1];
    const posts = [...this.posts];
    if (first === this.blog.url) return later ? `page/${later[1]}/` : "";
    if (first === archive?.overview || first === archive?.each || slugIn(archive?.each)) return "archive/";
    if (first === tags?.overview || first === categories?.overview)
      return posts.some((post) => termsOn(post).length > 0) ? "tags/" : "";
    if (first === authors?.overview) return posts.some((post) => post.authors?.length) ? "authors/" : "";
    const [tag, author] = [slugIn(tags?.each) ?? slugIn(categories?.each), slugIn(authors?.each)];
    return tag ? `tags/${tag}/` : author && `authors/${author}/`;
  }
}

/** A regular expression for an address with fields such as `{slug}`. */
const patternOf = (address: string): string =>
  address
    .replace(/[.*+?^$()|[\]\\]/g, "\\$&")
    .replaceAll("{slug}", "(.+?)")
    .replace(/\{\w+\}/g, "(\\d+)");
