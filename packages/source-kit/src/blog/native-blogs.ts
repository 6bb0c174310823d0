import { posix } from "node:path";
import { diagnose, scalarText } from "@marquetry/core/kit";
import type {
  Author,
  BlogSettings,
  Edition,
  PostFacts,
  SiteFolder,
  SiteModel,
  SitePage,
} from "@marquetry/site-model";
import { outputFileOf } from "../addresses/urls.ts";
import { type Data, dataOf, numberOf, stringOf } from "../data/loose-data.ts";
import { Editions } from "../editions/editions.ts";
import { readPageHeaders } from "../pages/page-header.ts";
import { BLOG_DEFAULTS, blogFromSettings, tagIndexFromSettings } from "./blog-from-settings.ts";
import { isoDateOf, termSlug, termsOf } from "./post-facts.ts";

/** Adds to a model what the keys `blog` and `tags` ask for. Each replaces what the source has found. */
export function applyBlogSettings(model: SiteModel, folder: SiteFolder): void {
  const { blog, tags } = model.settings;
  if (blog === undefined && tags === undefined) return;
  if (blog !== undefined) model.blogs = [];
  if (tags !== undefined) model.tagIndexes = [];
  const editions = new Editions(model);
  for (const edition of editions.all) {
    const pages = model.pages.filter((page) => editions.of(page) === edition);
    const reader = new NativePosts(model, folder, edition, pages);
    for (const settings of [blog || []].flat()) reader.addBlog(settings === true ? {} : settings);
    if (tags) reader.addTags(tags === true ? {} : tags);
  }
}

class NativePosts {
  private readonly model: SiteModel;
  private readonly folder: SiteFolder;
  private readonly edition: Edition;
  private readonly pages: SitePage[];

  constructor(model: SiteModel, folder: SiteFolder, edition: Edition, pages: SitePage[]) {
    this.model = model;
    this.folder = folder;
    this.edition = edition;
    this.pages = pages;
  }

  addBlog(settings: BlogSettings): void {
    const blog = { ...blogFromSettings(settings, this.edition.prefix), edition: this.edition.id };
    const hosts: string[] = [];
    for (const page of this.pagesIn(settings.folder ?? BLOG_DEFAULTS.folder)) {
      const frontmatter = this.frontMatterOf(page);
      const date = isoDateOf(frontmatter.date);
      if (frontmatter.list === true) hosts.push(page.file);
      else if (outputFileOf(page.url) === outputFileOf(blog.url)) continue;
      else if (date === undefined) this.reportUndated(page);
      else blog.posts.push(Object.assign(page, { date }, factsOf(frontmatter, settings)).file);
    }
    const isMain = this.edition.id === (this.model.editions?.[0]?.id ?? "");
    if (isMain || blog.posts.length > 0) this.model.blogs?.push({ ...blog, hosts });
  }

  addTags(settings: Parameters<typeof tagIndexFromSettings>[0]): void {
    const index = { ...tagIndexFromSettings(settings, this.edition.prefix), edition: this.edition.id };
    for (const page of this.pages) {
      const frontmatter = this.frontMatterOf(page);
      const tags = page.tags ?? termsOf(frontmatter.tags);
      if (tags.length > 0) index.pages.push(Object.assign(page, { tags }).file);
      if (page.url === index.overview && frontmatter.list === true) index.listings = [{ file: page.file }];
    }
    this.model.tagIndexes?.push(index);
  }

  /** Another version's files lie elsewhere, so its pages are known by their URLs. */
  private pagesIn(name: string): SitePage[] {
    const { root } = this.model.links;
    const { language, prefix } = this.edition;
    const starts = ["", language?.lang ?? ""].map((lang) => posix.join("/", root, lang, name, "/"));
    return this.pages.filter(
      ({ file, from = file, url }) =>
        starts.some((start) => `/${from}`.startsWith(start)) || url.startsWith(posix.join(prefix, name, "/")),
    );
  }

  private frontMatterOf({ file, from = file }: SitePage): Data {
    // What is wrong with the file was reported when the source read it.
    return readPageHeaders(this.folder.quiet(), [from])[0]?.frontmatter ?? {};
  }

  private reportUndated({ file, from }: SitePage): void {
    if (from !== undefined) return;
    const message = "This page has no date that can be read, so the blog does not list it.";
    const hint = "Add one to its front matter, as in `date: 2024-01-31`.";
    this.folder.diagnostics.push(diagnose({ id: "post-undated", severity: "info", message, hint }, file));
  }
}

function factsOf(frontmatter: Data, { authors: known = {} }: BlogSettings): PostFacts {
  const authors = [frontmatter.authors ?? frontmatter.author ?? []].flat();
  return {
    authors: authors.flatMap((written) => authorOf(written, known) ?? []),
    tags: termsOf(frontmatter.tags),
    categories: termsOf(frontmatter.categories),
    excerpt: stringOf(frontmatter.excerpt),
    pinned: frontmatter.pinned === true,
    readingTime: numberOf(frontmatter.reading_time),
  };
}

/** By a key of the table `authors`, by name, or written out. */
function authorOf(written: unknown, known: NonNullable<BlogSettings["authors"]>): Author | undefined {
  const key = scalarText(written);
  const listed = key !== undefined && Object.hasOwn(known, key) ? known[key] : written;
  const data = dataOf(listed);
  const name = scalarText(listed) ?? scalarText(data.name);
  if (!name) return undefined;
  return {
    name,
    slug: data.slug === false ? undefined : (stringOf(data.slug) ?? termSlug(key ?? name)),
    title: stringOf(data.title),
    description: stringOf(data.description),
    href: stringOf(data.url),
    picture: stringOf(data.picture),
  };
}
