import { posix } from "node:path";
import type { Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { basePath } from "@marquetry/site-model";
import { readTomlFile } from "@marquetry/source-kit";
import * as v from "valibot";

// Each message ends the sentence "`key` must be …".
const text = v.string("text");
const directory = v.pipe(
  text,
  v.transform((path) => posix.join(".", path, "/").replace(/^\.\/$/, "")),
  v.check((path) => !path.startsWith("../"), "a folder inside the site"),
);
const names = v.union(
  [
    v.pipe(
      text,
      v.transform((name) => [name]),
    ),
    v.array(text),
  ],
  "a name or a list of names",
);

/** The keys that Marquetry uses. Any other is for a theme, and is passed over. */
const schema = v.object({
  title: v.optional(text, "Untitled"),
  description: v.optional(text),
  repoURL: v.optional(text),
  baseURL: v.optional(basePath),
  defaultLanguage: v.optional(text),
  theme: v.optional(names, []),
  inherits: v.optional(names, []),
  headingShift: v.optional(v.picklist([0, 1, 2, 3, 4, 5], "a whole number from 0 to 5"), 2),
  stripPrefix: v.optional(v.boolean("`true` or `false`"), true),
  folderContent: v.optional(text, "_index"),
  sortBy: v.optional(text, "weight"),
  nav: v.optional(v.array(v.unknown(), "a list")),
  permalinks: v.optional(v.record(text, text, "a table of patterns"), {}),
  excludeDirs: v.optional(v.pipe(names, v.array(directory)), []),
  contentDir: v.optional(directory, "content"),
  staticDir: v.optional(directory, "static"),
  shortcodeDir: v.optional(directory, "shortcodes"),
  themeDir: v.optional(directory, "themes"),
  layoutDir: v.optional(directory, "layouts"),
  partialDir: v.optional(directory, "partials"),
  dataDir: v.optional(directory, "data"),
  publicDir: v.optional(directory, "public"),
});

export type Configuration = v.InferOutput<typeof schema> & {
  /** Reports a problem at a key's line. */
  report(problem: Problem, key: string): void;
};

/** Reads `site.toml` or a `theme.toml`. A value that does not fit gives way to the default, with a warning. */
export function readConfiguration(folder: SiteFolder, file: string): Configuration {
  const { data, lines } = readTomlFile(folder, file);
  const report = (problem: Problem, key: string) => {
    folder.diagnostics.push(diagnose(problem, file, { line: lines[key] ?? 1, column: 1 }));
  };

  const values: Record<string, unknown> = { ...data };
  for (const issue of v.safeParse(schema, values).issues ?? []) {
    const key = String(issue.path?.[0].key);
    const hint = "Change the value, or remove the line to use the default.";
    report({ id: "config-invalid-value", message: `\`${key}\` must be ${issue.message}.`, hint }, key);
    delete values[key];
  }
  return { ...v.parse(schema, values), report };
}
