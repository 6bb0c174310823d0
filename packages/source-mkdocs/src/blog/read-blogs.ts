import { posix } from "node:path";
import { scalarText } from "@marquetry/core/kit";
import type { NavEntry, SiteFile, SiteFolder } from "@marquetry/site-model";
import { compareText, dataOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { readYamlFile } from "../configuration/yaml-file.ts";
import { sectionOf } from "../navigation/resolver.ts";
import type { MkDocsPage } from "../pages.ts";
import { formatDate } from "./dates.ts";
import { BlogOptions } from "./options.ts";
import { type Post, readPost } from "./posts.ts";
import { pagesOfView, type View } from "./views.ts";

export interface Blogs {
  /** Every page of the site, with posts moved, drafts left out and views added. */
  pages: MkDocsPage[];
  files: SiteFile[];
  /** The paths of the posts and views, which only their blog lists. */
  unlisted: Set<string>;
  /** The archive and the categories of each blog, by the file of its index page. */
  sections: Map<string, NavEntry[]>;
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
  const sections = new Map<string, NavEntry[]>();
  let files = copied;

  for (const { options } of site.plugins.filter(({ name }) => name === "blog")) {
    const blog = new BlogOptions(options, language);
    const start = blog.path("post_dir").replace(/(?<=.)$/, "/");
    const indexPath = posix.join(blog.path("blog_dir"), "index.md");
    // The folder of the posts is in no address, not even in those of their pictures.
    files = files.map((one) =>
      one.url.startsWith(`/${start}`)
        ? { ...one, url: posix.join("/", blog.path("blog_dir"), one.url.slice(start.length + 1)) }
        : one,
    );
    const found = written
      .filter(({ path }) => path.startsWith(start) && path !== indexPath)
      .flatMap((page) => readPost(folder, site, blog, page) ?? []);
    for (const { page, isDraft } of found) {
      unlisted.add(page.path);
      if (isDraft) pages.delete(page.path);
      else pages.set(page.path, page);
    }
    const posts = found.filter(({ isDraft }) => !isDraft).sort(newestFirst);

    const add = (view: View): NavEntry => {
      const own = pages.get(view.path);
      const parts = pagesOfView({ ...view, title: own?.title ?? view.title }, own, blog, site);
      for (const part of parts) {
        pages.set(part.path, part);
        if (part.path !== indexPath) unlisted.add(part.path);
      }
      return { kind: "item", label: view.title, page: parts[0]?.file, children: [] };
    };
    const index = add({ path: indexPath, title: "Blog", posts });
    const groupings = (["archive", "categories", "authors_profiles"] as const).filter((kind) =>
      blog.isOn(kind, kind !== "authors_profiles"),
    );
    const entries = groupings.flatMap((kind) =>
      sectionOf(blog.text(`${kind}_name`), viewsOf(kind, posts, placer(kind, blog, folder, site)).map(add)),
    );
    sections.set(index.page ?? "", entries);
  }
  return { pages: [...pages.values()], files, unlisted, sections };
}

/** A blog's sections go at the end of the list that has its index page. */
export function withBlogSections(entries: NavEntry[], { sections }: Pick<Blogs, "sections">): NavEntry[] {
  return [
    ...entries.map((entry) => ({ ...entry, children: withBlogSections(entry.children, { sections }) })),
    ...entries.flatMap(({ page = "" }) => sections.get(page) ?? []),
  ];
}

function newestFirst(left: Post, right: Post): number {
  return Number(right.pinned) - Number(left.pinned) || right.date.getTime() - left.date.getTime();
}

type Placer = (post: Post) => Pick<View, "path" | "title">[];

/** Returns what tells the views of one kind that a post is in. */
function placer(kind: Grouping, blog: BlogOptions, folder: SiteFolder, site: Configuration): Placer {
  const place = (title: string, fields: Record<string, string>) => ({
    title,
    path: blog.pagePath(`${kind}_url_format`, fields),
  });
  if (kind === "categories") {
    return ({ categories }) => categories.map((name) => place(name, { slug: blog.slug(kind, name) }));
  }
  if (kind === "archive") {
    return ({ date }) => [
      place(formatDate(date, blog.text("archive_date_format"), blog.language), {
        date: formatDate(date, blog.text("archive_url_date_format"), blog.language),
      }),
    ];
  }
  const file = site.root + blog.path("authors_file");
  const known = folder.has(file) ? dataOf(readYamlFile(folder, file).data.authors) : {};
  return ({ authors }) =>
    authors.map((id) => {
      const name = scalarText(dataOf(known[id]).name) ?? id;
      return place(name, { name, slug: scalarText(dataOf(known[id]).slug) ?? id });
    });
}

function viewsOf(kind: Grouping, posts: Post[], placesOf: Placer): View[] {
  const views = new Map<string, View>();
  for (const post of posts) {
    for (const place of placesOf(post)) {
      const view = views.get(place.path) ?? { ...place, kind, posts: [] };
      view.posts.push(post);
      views.set(place.path, view);
    }
  }
  const all = [...views.values()];
  return kind === "archive" ? all : all.sort((left, right) => compareText(left.title, right.title));
}
