import { type Document, walk } from "@marquetry/core";
import type {
  Author,
  Blog,
  MovedProject,
  PagePlace,
  PageToPlace,
  RoutedModel,
  SitePage,
} from "@marquetry/site-model";
import { editionsOf, isExternal, nameOf } from "@marquetry/source-kit";
import { stringify } from "yaml";

const AVATAR = "assets/author.svg";
const AVATAR_DRAWING = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24" fill="#999">
  <circle cx="12" cy="9" r="4"/>
  <ellipse cx="12" cy="22" rx="8" ry="7"/>
</svg>
`;

const idOf = ({ slug, name }: Author): string => slug ?? name;
const bare = (url: string): string => url.replace(/(?:\/index)?\.html$|\/$/, "");

/** A site's one blog, as Material's blog plugin has it. */
export class MaterialBlog {
  /** From `docs/`, with a final slash unless it is empty. */
  private readonly folder: string;
  private readonly posts: Set<string>;

  private constructor(
    private readonly blog: Blog,
    private readonly site: RoutedModel,
  ) {
    this.folder = `${bare(blog.url)}/`.slice(1);
    this.posts = new Set(blog.posts);
  }

  /** Undefined where the plugin would stop: at a post with no date, or beside the plugin for languages. */
  static of(site: RoutedModel): MaterialBlog | undefined {
    const [blog, other] = site.blogs ?? [];
    const editions = editionsOf(site);
    if (!blog || other || editions.languagesOf(editions.first).length > 1) return undefined;
    return blog.posts.every((file) => editions.pageNamed(file)?.date)
      ? new MaterialBlog(blog, site)
      : undefined;
  }

  /** Undefined for a page that is not the blog's. `placeOf` places a page by its path. */
  place(
    { source, path }: PageToPlace,
    placeOf: (path: string) => Required<PagePlace>,
  ): PagePlace | undefined {
    const home = placeOf(`${this.folder}index`);
    if (this.posts.has(source.file)) {
      const name = nameOf(path.replace(/\/index(?=(?:-\d+)?$)/, ""));
      return {
        file: placeOf(`${this.folder}posts/${name}`).file,
        url: placeOf(this.folder + this.slugOf(source)).url,
      };
    }
    if (source.addedBy !== "blog") return source.url === this.blog.url ? home : undefined;
    // The plugin makes lists of its own, so the old ones lead to its first.
    return `${bare(source.url)}/`.startsWith(`/${this.folder}`) ? { url: home.url } : undefined;
  }

  finishPost({ frontmatter, tree }: Document, page: SitePage): void {
    if (!this.posts.has(page.file)) return;
    for (const key of ["author", "authors", "categories", "draft", "links", "pin", "readtime"])
      delete frontmatter[key];
    frontmatter.date = page.date?.slice(0, "2024-01-31".length);
    frontmatter.slug = this.slugOf(page);
    if (page.authors?.length) frontmatter.authors = page.authors.map(idOf);
    if (page.categories?.length) frontmatter.categories = page.categories.map(({ label }) => label);
    if (page.pinned) frontmatter.pin = true;
    walk(tree, (node) => {
      if (node.type === "html" && /^<!--\s*(?:truncate|excerpt)\s*-->$/.test(node.value))
        node.value = "<!-- more -->";
    });
  }

  /** Whether the plugin lists a page by itself, so that `nav` must not. */
  lists(page: SitePage): boolean {
    return this.posts.has(page.file);
  }

  get index(): string {
    return `${this.folder}index.md`;
  }

  /** Writes what the plugin needs, and returns its entry of `plugins`. */
  configure({ write, has, note }: MovedProject, docs: string): object {
    const { title = "Blog", feeds = [], pageSize } = this.blog;
    if (!has(docs + this.index)) write(docs + this.index, `# ${title}\n`);
    const authors = this.site.pages
      .filter(({ file }) => this.posts.has(file))
      .flatMap((page) => page.authors ?? []);
    const entries = authors.map((author) => {
      const { name, title = "", href, picture = "" } = author;
      const own = isExternal(picture) || (picture && has(docs + picture.replace(/^\//, "")));
      if (!own) write(docs + AVATAR, AVATAR_DRAWING);
      return [
        idOf(author),
        { name, description: title, avatar: own ? picture.replace(/^\/(?!\/)/, "") : AVATAR, url: href },
      ];
    });
    if (entries.length > 0)
      write(
        `${docs}${this.folder}.authors.yml`,
        stringify({ authors: Object.fromEntries(entries) }, { version: "1.1" }),
      );
    for (const { url } of feeds)
      note(`Material writes no feed, so nothing is at \`${url}\`.`, "Add the plugin `mkdocs-rss-plugin`.");
    return {
      blog: {
        blog_dir: this.folder.slice(0, -1) || ".",
        post_url_format: "{slug}",
        pagination_per_page: pageSize,
      },
    };
  }

  private slugOf({ url }: SitePage): string {
    const path = bare(url).slice(1);
    return path.startsWith(this.folder) ? path.slice(this.folder.length) : path;
  }
}
