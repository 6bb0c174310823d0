import type { Blog, BlogLists, NavEntry, SiteEditor, SitePage, SiteSettings } from "@marquetry/site-model";
import { type Words, wordsFor } from "@marquetry/words";
import { dateInWords } from "../dates.ts";
import { ListPages, urlOfPart } from "./list-pages.ts";
import type { PostList } from "./lists.ts";
import { compareLabels, grouped, urlOfTerm } from "./posts.ts";

/** The posts of one tag, category, author or period. */
interface Group extends Pick<PostList, "intro" | "author"> {
  label: string;
  title?: string;
  url: string | undefined;
  posts: SitePage[];
}

/** Adds every list of one blog. */
export class BlogListMaker {
  readonly pages: ListPages;
  private readonly blog: Blog;
  private readonly posts: SitePage[];
  private readonly words: Words;
  private readonly lang: string | undefined;

  constructor(site: SiteEditor, blog: Blog, posts: SitePage[], settings: SiteSettings) {
    this.pages = new ListPages(site, blog.edition, blog.hosts);
    this.blog = blog;
    this.posts = posts;
    this.words = wordsFor(settings);
    this.lang = settings.lang;
  }

  addIndex(): NavEntry {
    const { url, title = this.words("blog"), description, pageSize } = this.blog;
    return this.addPaged(url, { label: title, url, intro: description, posts: this.posts }, pageSize);
  }

  /** Returns their entries for the sidebar. */
  addOthers(): NavEntry[] {
    const { blog, words } = this;
    return [
      ...this.addArchive(blog.archive ?? {}),
      ...this.addGroups(blog.categories, words("blog_categories"), this.termGroups("categories")),
      ...this.addGroups(blog.tags, words("tags"), this.termGroups("tags")),
      ...this.addGroups(blog.authors, words("blog_authors"), this.authorGroups()),
    ];
  }

  private addArchive(archive: BlogLists): NavEntry[] {
    const { each, overview, title = this.words("blog_archive") } = archive;
    const dated = this.posts.filter(({ date }) => date);
    if (overview !== undefined && dated.length > 0) {
      return [this.pages.add(overview, title, { kind: "archive", posts: dated.map(({ file }) => file) })];
    }
    if (each === undefined) return [];
    const periodsOf = ({ date = "" }: SitePage) => {
      const [year = "", month = "", day = ""] = date.slice(0, 10).split("-");
      const slug = each.replace("{year}", year).replace("{month}", month).replace("{day}", day);
      if (each.includes("{day}")) return [{ slug, label: dateInWords(date, this.lang) }];
      return [{ slug, label: each.includes("{month}") ? dateInWords(date, this.lang, "month") : year }];
    };
    const groups = grouped(dated, periodsOf).map(({ key, pages }) => ({
      ...key,
      url: key.slug,
      posts: pages,
    }));
    return this.addGroups(archive, title, groups);
  }

  private termGroups(kind: "tags" | "categories"): Group[] {
    const each = this.blog[kind]?.each;
    if (each === undefined) return [];
    return grouped(this.posts, (post) => post[kind])
      .map(({ key: { label, slug, description }, pages }) => ({
        label,
        title: kind === "tags" ? this.words("tags_tagged", { tag: label }) : label,
        intro: description,
        url: urlOfTerm(each, slug),
        posts: pages,
      }))
      .sort((left, right) => compareLabels(left.label, right.label));
  }

  private authorGroups(): Group[] {
    const each = this.blog.authors?.each;
    return grouped(
      this.posts,
      ({ authors }) => authors,
      ({ slug, name }) => slug ?? name,
    )
      .map(({ key: author, pages }) => ({
        label: author.name,
        author,
        url: each && author.slug && urlOfTerm(each, author.slug),
        posts: pages,
      }))
      .sort((left, right) => compareLabels(left.label, right.label));
  }

  private addGroups(lists: BlogLists | undefined, usualTitle: string, groups: Group[]): NavEntry[] {
    const { overview: url, title = usualTitle, pageSize = this.blog.pageSize } = lists ?? {};
    const overview = url === undefined ? undefined : { label: title, url };
    const children = groups.flatMap((group) =>
      group.url ? this.addPaged(group.url, group, pageSize, overview) : [],
    );
    if (url === undefined) return children.length > 0 ? [{ kind: "item", label: title, children }] : [];
    if (groups.length === 0) return [];
    const entries = groups.map(({ label, url, posts, author }) => ({
      label,
      url,
      author,
      count: posts.length,
    }));
    return [this.pages.add(url, title, { kind: groups[0]?.author ? "authors" : "terms", entries })];
  }

  private addPaged(
    first: string,
    group: Group,
    pageSize?: number,
    overview?: PostList["overview"],
  ): NavEntry {
    const { label, title = label, intro, author } = group;
    const files = group.posts
      .toSorted((left, right) => Number(right.pinned ?? false) - Number(left.pinned ?? false))
      .map(({ file }) => file);
    const size = pageSize ?? Math.max(1, files.length);
    const pages = Array.from({ length: Math.max(1, Math.ceil(files.length / size)) }, (_, index) =>
      urlOfPart(first, this.blog.pagePath, index + 1),
    );
    const addPart = (url: string, index: number, name: string): NavEntry => {
      const posts = files.slice(index * size, (index + 1) * size);
      return this.pages.add(
        url,
        name,
        { kind: "posts", posts, pages, index, intro, author, overview },
        intro,
      );
    };
    const entry = addPart(first, 0, title);
    for (const [index, url] of pages.entries()) {
      if (index > 0)
        addPart(url, index, `${entry.label} – ${this.words("blog_page", { number: index + 1 })}`);
    }
    return entry.label === title ? { ...entry, label } : entry;
  }
}
