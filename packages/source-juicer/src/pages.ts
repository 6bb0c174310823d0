import type { FrontMatter } from "@marquetry/core";
import type { SitePage } from "@marquetry/site-model";
import {
  compareText,
  folderOf,
  labelFromName,
  nameOf,
  type PageHeader,
  stemOf,
  textField,
} from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { pageUrl } from "./urls.ts";

export interface JuicerPage extends SitePage {
  header: PageHeader;
  isSection: boolean;
}

/** The pages that Juicer would publish, with their sections' `cascade` filled in. */
export function publishedPages(headers: PageHeader[], root: string, site: Configuration): JuicerPage[] {
  const isSection = ({ file }: PageHeader) => stemOf(file) === site.folderContent;
  const sections = new Map(headers.filter(isSection).map((header) => [folderOf(header.file), header]));
  return headers.flatMap((written) => {
    const header = { ...written, frontmatter: { ...inheritedBy(written, sections), ...written.frontmatter } };
    if (textField(header, "draft") === "true" || header.frontmatter.draft === true) return [];
    if ((dateOf(header)?.getTime() ?? 0) > Date.now()) return [];

    const path = header.file.slice(root.length);
    const name = isSection(header) ? nameOf(folderOf(path).slice(0, -1)) || site.title : stemOf(path);
    const title = textField(header, "title") ?? header.heading ?? labelFromName(name);
    const url = pageUrl({ path, title, slug: textField(header, "slug"), date: dateOf(header) }, site);
    return [{ file: header.file, url, title, header, isSection: isSection(header) }];
  });
}

/** Compares by `weight`, `title` or `date`. Unweighted pages come last, and the newest first. */
export function pageOrder(sortBy: string): (left?: JuicerPage, right?: JuicerPage) => number {
  if (sortBy === "title") {
    return (left, right) => compareText(left?.title.toLowerCase() ?? "", right?.title.toLowerCase() ?? "");
  }
  const rankOf = (page?: JuicerPage): number => {
    const rank =
      page && (sortBy === "date" ? -Number(dateOf(page.header)) : Number(textField(page.header, "weight")));
    return rank === undefined || Number.isNaN(rank) ? Number.MAX_SAFE_INTEGER : rank;
  };
  return (left, right) => rankOf(left) - rankOf(right);
}

function inheritedBy(page: PageHeader, sections: Map<string, PageHeader>): FrontMatter {
  let inherited: FrontMatter = {};
  for (let folder = folderOf(page.file); ; folder = folderOf(folder.slice(0, -1))) {
    const section = sections.get(folder);
    const cascade = section === page ? undefined : section?.frontmatter.cascade;
    if (typeof cascade === "object" && !Array.isArray(cascade)) inherited = { ...cascade, ...inherited };
    if (folder === "") return inherited;
  }
}

function dateOf(header: PageHeader): Date | undefined {
  const date = new Date(textField(header, "date") ?? "");
  return Number.isNaN(date.getTime()) ? undefined : date;
}
