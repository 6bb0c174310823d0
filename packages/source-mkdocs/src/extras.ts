import { dataOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { unreadExtensions } from "./dialect.ts";

/** Plugins whose settings are read, or whose work Marquetry does in its own way. */
const COVERED_PLUGINS = new Set([
  ...[
    "autorefs",
    "awesome-nav",
    "awesome-pages",
    "blog",
    "exclude",
    "i18n",
    "literate-nav",
    "offline",
    "redirects",
  ],
  ...["meta", "minify", "monorepo", "same-dir", "search", "section-index", "techdocs-core"],
  ...["git-revision-date", "git-revision-date-localized", "mike", "macros", "markdownextradata", "tags"],
  ...["api-autonav", "autorefs", "mkdocstrings"],
]);

/** Says once what of the site is a program for MkDocs or its theme. */
export function reportWhatIsNotRun(site: Configuration): void {
  const plugins = site.plugins
    .map(({ name }) => name)
    .filter((name) => !COVERED_PLUGINS.has(name) && !(name === "rss" && site.plugin("blog")));
  const scripts = site.extra_javascript.filter((script) => typeof script === "string");
  const unrun = {
    plugins,
    markdown_extensions: unreadExtensions(site),
    hooks: site.hooks,
    extra_javascript: scripts,
  };
  for (const [key, names] of Object.entries(unrun)) {
    if (names.length === 0) continue;
    const message = `These entries of \`${key}\` are not run: ${names.map((name) => `\`${name}\``).join(", ")}.`;
    const hint = "What they would add to the pages is missing.";
    site.report({ id: "config-unsupported", severity: "info", message, hint }, key);
  }
  if (site.plugin("mike") || dataOf(site.extra.version).provider === "mike") {
    const message =
      "Only this version is built. The others, their aliases and their picker are on the branch that mike writes.";
    const hint = "Publish this build in its version's folder, beside the earlier ones.";
    site.report({ id: "config-unsupported", severity: "info", message, hint }, "mike");
  }
}
