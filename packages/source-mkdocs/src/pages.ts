import { capitalised } from "@marquetry/core/kit";
import type { SitePage } from "@marquetry/site-model";
import { folderOf, nameOf, type PageHeader, textField } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";

export interface MkDocsPage extends SitePage {
  /** What the configuration calls it: its path from `docs_dir`. */
  path: string;
  frontmatter: PageHeader["frontmatter"];
}

const MARKDOWN = /\.(?:md|markdown|mdown|mkdn|mkd)$/i;
const ATTRIBUTES = /\s\{[^{}]*\}$/;
const ICON = /:(?:material|octicons|fontawesome|simple|lucide)-[\w-]+:(?:\{[^{}]*\})?/g;

export const isMarkdown = (path: string): boolean => MARKDOWN.test(path);
export const stemOf = (path: string): string => nameOf(path).replace(MARKDOWN, "");
export const isIndex = (path: string): boolean => isMarkdown(path) && /^(?:index|README)$/.test(stemOf(path));

export function urlOf(path: string, { use_directory_urls }: Configuration): string {
  if (isIndex(path)) return `/${folderOf(path)}${use_directory_urls ? "" : "index.html"}`;
  return `/${folderOf(path)}${stemOf(path)}${use_directory_urls ? "/" : ".html"}`;
}

/** A name that has capitals keeps its own. */
export function titleFromName(name: string): string {
  const words = name.replace(/[-_]/g, " ");
  return words === words.toLowerCase() ? capitalised(words) : words;
}

export function describePage(header: PageHeader, path: string, site: Configuration): MkDocsPage {
  const heading = header.heading?.replace(ICON, "").replace(ATTRIBUTES, "").trim();
  const name = isIndex(path) ? nameOf(folderOf(path).slice(0, -1)) || "Home" : stemOf(path);
  return {
    file: header.file,
    path,
    url: urlOf(path, site),
    title: textField(header, "title") ?? (heading || titleFromName(name)),
    description: textField(header, "description"),
    frontmatter: header.frontmatter,
  };
}
