import { posix } from "node:path";
import { scalarText } from "@marquetry/core/kit";
import type { Data } from "@marquetry/source-kit";
import { toggleOf } from "../configuration/values.ts";
import { slugify, slugOptionsOf } from "../slugs.ts";

const DEFAULTS = {
  blog_dir: "blog",
  post_dir: "{blog}/posts",
  post_url_date_format: "yyyy/MM/dd",
  post_url_format: "{date}/{slug}",
  post_url_max_categories: "1",
  archive_url_date_format: "yyyy",
  archive_url_format: "archive/{date}",
  categories_url_format: "category/{slug}",
  authors_file: "{blog}/.authors.yml",
  authors_profiles_url_format: "author/{slug}",
  pagination_per_page: "10",
  pagination_url_format: "page/{page}",
};

/** The settings of one instance of Material's blog plugin. */
export class BlogOptions {
  readonly language: string | undefined;
  private readonly written: Data;

  constructor(written: Data, language: string | undefined) {
    this.written = written;
    this.language = language;
  }

  text = (key: keyof typeof DEFAULTS): string => scalarText(this.written[key]) ?? DEFAULTS[key];
  ownText = (key: string): string | undefined => scalarText(this.written[key]);
  isOn = (key: string, usually: boolean): boolean => toggleOf(this.written[key]) ?? usually;

  /** A setting with its `{fields}` filled in, as a path that cannot climb out of the site. */
  path(key: keyof typeof DEFAULTS, fields: Record<string, string> = {}): string {
    const values = new Map(Object.entries({ blog: this.text("blog_dir"), ...fields }));
    const filled = this.text(key).replace(/\{(\w+)\}/g, (field, name) => values.get(name) ?? field);
    return posix.join("/", filled).replace(/^\/|\/$/g, "");
  }

  /** The path of a page that the plugin places, from `docs_dir`. */
  pagePath(key: keyof typeof DEFAULTS, fields: Record<string, string>): string {
    return posix.join(this.path("blog_dir"), `${this.path(key, fields)}.md`);
  }

  slug(kind: "post" | "categories", text: string): string {
    const separator = scalarText(this.written[`${kind}_slugify_separator`]);
    const options = slugOptionsOf(this.written[`${kind}_slugify`], separator);
    return slugify(text, options ?? { case: "lower", separator });
  }

  /** How many posts a page of a view lists. */
  pageSize(view?: string): number | undefined {
    const size = Number(this.written[`${view}_pagination_per_page`] ?? this.text("pagination_per_page"));
    const isPaged = this.isOn(`${view}_pagination`, this.isOn("pagination", true));
    return isPaged && size >= 1 ? Math.floor(size) : view === undefined ? undefined : Number.MAX_SAFE_INTEGER;
  }
}
