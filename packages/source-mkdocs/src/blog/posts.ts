import { diagnose, readFrontMatter, scalarText } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import type { Data } from "@marquetry/source-kit";
import { folderOf, plainText } from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { textsOf, toggleOf } from "../configuration/values.ts";
import { readYamlFile } from "../configuration/yaml-file.ts";
import { type MkDocsPage, stemOf, urlOf } from "../pages.ts";
import { createdOn, formatDate } from "./dates.ts";
import type { BlogOptions } from "./options.ts";

export interface Post {
  /** At the address that the plugin gives it. */
  page: MkDocsPage;
  date: Date;
  pinned: boolean;
  isDraft: boolean;
  categories: string[];
  authors: string[];
  summary: string;
}

const LONGEST_SUMMARY = 300;

/** Undefined for a page with no date, which then stays an ordinary page. */
export function readPost(
  folder: SiteFolder,
  site: Configuration,
  blog: BlogOptions,
  page: MkDocsPage,
): Post | undefined {
  const layers = [...(site.plugin("meta") ? metaAbove(folder, site, page.path) : []), page.frontmatter];
  const meta: Data = Object.assign({}, ...layers);
  const listed = (key: string) => [...new Set(layers.flatMap((layer) => textsOf(layer[key])))];
  const date = createdOn(meta.date);
  if (!date) {
    const message = "This post has no date, so the blog does not list it.";
    const hint = "Add one to its front matter, as in `date: 2024-01-31`.";
    folder.diagnostics.push(diagnose({ id: "post-undated", message, hint }, page.file));
    return undefined;
  }

  const categories = listed("categories");
  const inUrl = categories.slice(0, Number(blog.text("post_url_max_categories")));
  const path = blog.pagePath("post_url_format", {
    categories: inUrl.map((name) => blog.slug("categories", name)).join("/"),
    date: formatDate(date, blog.text("post_url_date_format"), blog.language),
    file: stemOf(page.path),
    slug: scalarText(meta.slug) || blog.slug("post", page.title),
  });
  const isEarly = blog.isOn("draft_if_future_date", false) && date.getTime() > Date.now();
  return {
    page: { ...page, url: urlOf(path, site) },
    date,
    pinned: toggleOf(meta.pin) ?? false,
    isDraft: !blog.isOn("draft", false) && (toggleOf(meta.draft) ?? isEarly),
    categories,
    authors: listed("authors"),
    summary: page.description ?? openingWords(folder, page.file),
  };
}

/** What the meta plugin's files give a page, the outermost first. */
function metaAbove(folder: SiteFolder, site: Configuration, path: string): Data[] {
  const directory = folderOf(path);
  const file = site.root + directory + (scalarText(site.plugin("meta")?.meta_file) ?? ".meta.yml");
  const outer = directory === "" ? [] : metaAbove(folder, site, directory.slice(0, -1));
  return folder.has(file) ? [...outer, readYamlFile(folder, file).data] : outer;
}

/** The start of a post's first paragraph. */
function openingWords(folder: SiteFolder, file: string): string {
  // What is wrong with the file was reported when its header was read.
  const text = folder.quiet().readText(file) ?? "";
  const blocks = text.slice(readFrontMatter(text).bodyStart).split(/\r?\n[ \t]*\r?\n/);
  const paragraph = blocks.find((block) => /^\n*[*_[]*[\p{L}\p{N}]/u.test(block)) ?? "";
  // The definitions of reference links are elsewhere in the post.
  const words = plainText(paragraph.replace(/\s+/g, " ")).replace(/\[([^[\]]*)\](?:\[[^[\]]*\])?/g, "$1");
  return words.length > LONGEST_SUMMARY ? words.slice(0, LONGEST_SUMMARY).replace(/\s+\S*$|$/, "…") : words;
}
