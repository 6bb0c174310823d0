import { resolve } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { badConfiguration, folderOf, isInside, realPathOf } from "@marquetry/source-kit";
import ignore from "ignore";
import picomatch from "picomatch";
import { type Configuration, folderNamed } from "./configuration/read-configuration.ts";
import { textsOf } from "./configuration/values.ts";
import { isIndex, isMarkdown, stemOf } from "./pages.ts";

const ALWAYS_EXCLUDED = "/templates/";

/** Tests paths against patterns written as in `.gitignore`. */
export function matcherOf(...patterns: string[]): (path: string) => boolean {
  const lines = patterns.flatMap((text) => text.split("\n")).map((line) => line.replace(/\s+#.*/, "").trim());
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  return (path) => rules.ignores(path);
}

/** The files that MkDocs would publish, as paths from `docs_dir`. Throws if there is no such folder. */
export function publishedPaths(folder: SiteFolder, site: Configuration): string[] {
  requirePagesFolder(folder, site);
  const output = folderNamed(folder, site.file, site.site_dir);
  const hasOutputInside = site.file !== undefined && output.length > site.root.length;
  const isExcluded = matcherOf(ALWAYS_EXCLUDED, site.exclude_docs);
  const isDraft = matcherOf(site.draft_docs);
  const globs = textsOf(site.plugin("exclude")?.glob).filter(Boolean);
  const isExcludedByPlugin = picomatch(globs, { bash: true });
  const paths = folder
    .list(site.root)
    .filter((file) => file !== site.file && !(hasOutputInside && file.startsWith(output)))
    .map((file) => file.slice(site.root.length))
    .filter((path) => !isExcluded(path) && !isDraft(path) && !isExcludedByPlugin(path));

  const indexed = new Set(paths.filter((path) => isIndex(path) && stemOf(path) === "index").map(folderOf));
  return paths.filter((path) => {
    if (!isMarkdown(path) || stemOf(path) !== "README" || !indexed.has(folderOf(path))) return true;
    const message = "The folder has an index page too, so this one is left out, as in MkDocs.";
    const hint = "Rename it to publish it.";
    const problem = { id: "readme-skipped", severity: "info", message, hint } as const;
    folder.diagnostics.push(diagnose(problem, site.root + path));
    return false;
  });
}

function requirePagesFolder(folder: SiteFolder, site: Configuration): void {
  const path = realPathOf(resolve(folder.bounds.root, site.root), folder.fileSystem);
  const exists = folder.fileSystem.stat(path) !== undefined;
  if (isInside(path, folder.bounds.boundary) && exists) return;
  const fault = exists ? "is outside the site's repository" : "does not exist";
  const message = `The folder of the pages, \`${site.root}\`, ${fault}.`;
  const hint = "Set `docs_dir` to the folder that holds the Markdown files.";
  site.report({ id: "config-invalid-value", severity: "error", message, hint }, "docs_dir");
  throw badConfiguration(site.file ?? "", folder.diagnostics);
}
