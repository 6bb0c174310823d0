import { asText, folderOf, linkBetween } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { isIndex, type MkDocsPage, stemOf, urlOf } from "../pages.ts";
import { formatDate } from "./dates.ts";
import type { BlogOptions } from "./options.ts";
import type { Post } from "./posts.ts";

/** A list of posts: all of them, or those of a year, a category or an author. */
export interface View {
  /** From `docs_dir`. */
  path: string;
  title: string;
  posts: Post[];
  /** The start of the names of its settings. */
  kind?: string;
}

/** The pages of a view. The first is `written`, if the site has a page at the view's path. */
export function pagesOfView(
  view: View,
  written: MkDocsPage | undefined,
  blog: BlogOptions,
  site: Configuration,
): MkDocsPage[] {
  const size = blog.pageSize(view.kind);
  const count = Math.max(1, Math.ceil(view.posts.length / size));
  const paths = Array.from({ length: count }, (_, index) => pathOfPart(view.path, index + 1, blog));
  const files = paths.map((path, index) => (index === 0 && written ? written.file : site.root + path));

  return paths.map((path, index) => {
    const file = files[index] ?? "";
    const link = (label: string, target: string | undefined): string[] =>
      target ? [linkBetween(file, target, label)] : [];
    const posts = view.posts.slice(index * size, (index + 1) * size).flatMap((post) => {
      const day = formatDate(post.date, blog.text("post_date_format"), blog.language);
      const byline = asText([day, ...post.categories].join(" · "));
      return [`## ${link(post.page.title, post.page.file)}`, `*${byline}*`, asText(post.summary)];
    });
    const neighbours = [...link("Newer posts", files[index - 1]), ...link("Older posts", files[index + 1])];
    const blocks = [...posts, neighbours.join(" · ")].filter(Boolean);
    if (index === 0 && written) return { ...written, generated: `${blocks.join("\n\n")}\n` };
    const generated = `${[`# ${asText(view.title)}`, ...blocks].join("\n\n")}\n`;
    return { file, path, url: urlOf(path, site), title: view.title, frontmatter: {}, generated };
  });
}

function pathOfPart(first: string, number: number, blog: BlogOptions): string {
  if (number === 1) return first;
  const part = blog.path("pagination_url_format", { page: String(number) });
  return folderOf(first) + (isIndex(first) ? `${part}/index.md` : `${stemOf(first)}/${part}.md`);
}
