import type { SitePage } from "@marquetry/site-model";
import type { PageHeader } from "@marquetry/source-kit";
import { linkBetween } from "@marquetry/source-kit";

const TAG = /^[\p{L}\p{M}\p{N}_-]+(?:\/[\p{L}\p{M}\p{N}_-]+)*$/u;

/** As in Quartz, `tags/a/b` lists the notes with that tag in their front matter, after any text of its own. */
export function withTagPages(pages: SitePage[], headers: PageHeader[], root: string): SitePage[] {
  const byFile = new Map(pages.map((page) => [page.file, page]));
  const fileOf = (tag: string): string => `${root}tags/${tag}.md`;
  const lists = new Map<string, string>();
  for (const header of headers) {
    if (byFile.get(header.file)?.listing?.feeds === false) continue;
    const title = byFile.get(header.file)?.title ?? header.file;
    for (const tag of tagsOf(header)) {
      const item = `- ${linkBetween(fileOf(tag), header.file, title)}\n`;
      lists.set(tag, (lists.get(tag) ?? "") + item);
    }
  }
  for (const [tag, generated] of lists) {
    const file = fileOf(tag);
    const page = byFile.get(file) ?? { file, url: `/tags/${tag}.html`, title: `Tag: ${tag}` };
    byFile.set(file, { ...page, generated });
  }
  return [...byFile.values()];
}

/** A note tagged `a/b` has the tag `a` too. */
function tagsOf({ frontmatter }: PageHeader): Set<string> {
  const written = [frontmatter.tags ?? frontmatter.tag ?? []].flat().join(" ");
  const tags = written.split(/[\s,#]+/).filter((tag) => TAG.test(tag));
  return new Set(
    tags.flatMap((tag) => tag.split("/").map((_, depth, parts) => parts.slice(0, depth + 1).join("/"))),
  );
}
