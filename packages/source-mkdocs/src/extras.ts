import { posix } from "node:path";
import type { SiteFile, SiteFolder } from "@marquetry/site-model";
import { isExternal, splitAddress } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { unreadExtensions } from "./dialect.ts";

/** Plugins whose settings are read, or whose work Marquetry does in its own way. */
const COVERED_PLUGINS = new Set([
  ...["awesome-nav", "awesome-pages", "blog", "exclude", "i18n", "literate-nav", "offline", "redirects"],
  ...["meta", "minify", "monorepo", "same-dir", "search", "section-index", "techdocs-core"],
]);

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/g;
const OTHER_ORIGIN = /@import|url\(\s*["']?(?:https?:)?\/\//i;
/** A selector with a class, an id or an attribute, or a step of an animation. */
const NARROW = /[.#[]|^\s*(?::root|from|to|\d+%)\s*$/;

/** The URLs of the `extra_css` files that cannot spoil the theme. */
export function harmlessStylesheets(folder: SiteFolder, site: Configuration, files: SiteFile[]): string[] {
  return site.extra_css.flatMap((written) => {
    const wanted = posix.join("/", splitAddress(written).path);
    const found = isExternal(written) ? undefined : files.find(({ url }) => url === wanted);
    const fault = found ? harmOf(folder.readText(found.file) ?? "") : "it is not a file of the site";
    if (found && !fault) return [found.url];
    const message = `The stylesheet \`${written}\` is not linked: ${fault}.`;
    const hint = "To keep a rule, give it a class, in a stylesheet beside the pages that imports nothing.";
    site.report({ id: "config-unsupported", severity: "info", message, hint }, written);
    return [];
  });
}

/** A rule for a bare element was written for another theme's page, and would restyle all of ours. */
function harmOf(stylesheet: string): string | undefined {
  const css = stylesheet.replace(COMMENT, "");
  if (OTHER_ORIGIN.test(css)) return "it loads other files";
  const preludes = css.split("{").slice(0, -1);
  const broad = preludes
    .map((before) => before.split(/[;}]/).at(-1)?.trim() ?? "")
    .filter((prelude) => !prelude.startsWith("@"))
    .flatMap((prelude) => prelude.replace(/\([^()]*\)/g, "").split(","))
    .find((selector) => !NARROW.test(selector));
  return broad === undefined ? undefined : `it restyles every \`${broad.trim()}\``;
}

/** Says once what of the site is a program for MkDocs or its theme. */
export function reportWhatIsNotRun(site: Configuration): void {
  const plugins = site.plugins.map(({ name }) => name).filter((name) => !COVERED_PLUGINS.has(name));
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
}
