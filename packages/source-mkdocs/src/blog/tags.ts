import type { SiteFolder, SitePage, TagIndex, TagListing } from "@marquetry/site-model";
import { folderOf, stringOf, termsOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import type { MkDocsPage } from "../pages.ts";
import { slugify } from "../slugs.ts";

const CODE = /^[ \t]*(`{3,}|~{3,})[\s\S]*?^[ \t]*\1|`[^`\n]+`/gm;
const LISTING = /^<!--\s*(material\/tags\b.*?)\s*-->/gm;

/** An anchor would drop the signs that tell `C++` and `C#` from `C`, so those get a slug of ours. */
const slugOf = (label: string): string => (/[+#]/.test(label) ? "" : slugify(label, { case: "lower" }));

/** What Material's plugin `tags` gathers in one language. `described` are the same pages, which get their tags. */
export function tagIndexesOf(
  folder: SiteFolder,
  site: Configuration,
  pages: MkDocsPage[],
  described: SitePage[],
): TagIndex[] {
  const options = site.plugin("tags");
  if (!options) return [];
  const own = new Map(described.map((page) => [page.file, page]));
  const index: TagIndex = { edition: described[0]?.edition, pages: [], listings: [] };
  for (const { file, from = file, path, frontmatter, generated } of pages) {
    const page = own.get(file);
    if (!page || generated !== undefined) continue;
    const tags = termsOf(frontmatter.tags, slugOf);
    if (tags.length > 0) index.pages.push(Object.assign(page, { tags }).file);
    const listings = listingsIn(folder.quiet().readText(from) ?? "", file);
    const isTagsFile = listings.length === 0 && path === stringOf(options.tags_file);
    index.listings?.push(...(isTagsFile ? [{ file }] : listings));
  }
  return [index];
}

function listingsIn(text: string, file: string): TagListing[] {
  if (!text.includes("material/tags")) return [];
  return [...text.replace(CODE, "").matchAll(LISTING)].map(([, marker = ""]) => {
    const names = (key: string): string[] | undefined =>
      new RegExp(`${key}:\\s*\\[(.*?)\\]`)
        .exec(marker)?.[1]
        ?.split(",")
        .map((name) => name.trim().replace(/^["']|["']$/g, ""));
    const within = /scope:\s*true/.test(marker) ? folderOf(file) : undefined;
    return { file, marker, include: names("include"), exclude: names("exclude"), within };
  });
}
