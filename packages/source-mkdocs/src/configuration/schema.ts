import { isRecord } from "@marquetry/core/kit";
import { type Data, dataOf } from "@marquetry/source-kit";
import * as v from "valibot";
import { type Named, namedEntries, toggleOf } from "./values.ts";

// Each message ends the sentence "`key` must be …".
const text = v.pipe(v.union([v.string(), v.number()], "text"), v.transform(String));
const toggle = v.pipe(v.unknown(), v.transform(toggleOf), v.boolean("`true` or `false`"));
const collection = (expected: string) => v.custom<unknown>((value) => typeof value === "object", expected);
const names = v.pipe(collection("a list of names"), v.transform(namedEntries));
const patterns = v.string("patterns, one a line, after a `|`");

const theme = v.pipe(
  v.custom<unknown>((value) => typeof value === "string" || isRecord(value), "a name or a table"),
  v.transform((value): Data => (typeof value === "string" ? { name: value } : dataOf(value))),
);

/** Without those that are switched off, and with the members of each `group` in its place. */
function enabledPlugins(plugins: Named[]): Named[] {
  return plugins.flatMap(({ name: written, options }) => {
    const name = written.replace(/^material\//, "");
    if (options.enabled === null || toggleOf(options.enabled) === false) return [];
    return name === "group" ? enabledPlugins(namedEntries(options.plugins)) : [{ name, options }];
  });
}

/** The keys that Marquetry uses. Any other is for a theme or a plugin, and is passed over. */
export const configurationSchema = v.object({
  site_name: v.optional(text),
  site_description: v.optional(text),
  site_author: v.fallback(v.optional(text), undefined),
  copyright: v.optional(v.unknown()),
  extra: v.optional(v.pipe(v.unknown(), v.transform(dataOf)), {}),
  site_url: v.optional(text),
  repo_url: v.optional(text),
  edit_uri: v.optional(text),
  edit_uri_template: v.optional(text),
  docs_dir: v.optional(text),
  site_dir: v.optional(text, "site"),
  use_directory_urls: v.optional(toggle, true),
  nav: v.optional(collection("a list of pages and sections")),
  exclude_docs: v.optional(patterns, ""),
  draft_docs: v.optional(patterns, ""),
  not_in_nav: v.optional(patterns, ""),
  theme: v.optional(theme, {}),
  extra_css: v.optional(v.array(text, "a list of files"), []),
  extra_javascript: v.optional(v.array(v.unknown(), "a list of files"), []),
  hooks: v.optional(v.array(text, "a list of files"), []),
  markdown_extensions: v.optional(names, []),
  plugins: v.optional(v.pipe(names, v.transform(enabledPlugins)), []),
});
