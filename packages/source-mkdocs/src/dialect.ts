import { posix } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Dialect } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import type { SiteFolder } from "@marquetry/site-model";
import type { Data } from "@marquetry/source-kit";
import { folderOf } from "@marquetry/source-kit";
import { MATERIAL_EXTENSIONS, mkdocsSyntaxes } from "@marquetry/syntax-mkdocs";
import { type Configuration, readConfiguration } from "./configuration/read-configuration.ts";
import { textsOf } from "./configuration/values.ts";
import { ZENSICAL_MACROS } from "./jinja.ts";

export const DIALECT = "mkdocs";

/** Extensions that need no syntax turned on, or one only with some of their options. */
const COVERED_EXTENSIONS = new Set([
  ...["fenced_code", "footnotes", "meta", "sane_lists", "tables", "toc"],
  ...["mdx_breakless_lists", "mdx_truly_sane_lists", "mkautodoc", "mkdocstrings", ZENSICAL_MACROS],
  ...["pymdownx.betterem", "pymdownx.escapeall", "pymdownx.highlight", "pymdownx.magiclink"],
  ...["pymdownx.saneheaders", "pymdownx.superfences", "pymdownx.tasklist"],
]);

/** Extensions that name files from a base folder. */
const INCLUDING_EXTENSIONS = new Set([
  "pymdownx.snippets",
  "mdx_include",
  "markdown_include.include",
  "markdown_include_variants",
]);

/** The dialect of a folder's pages. It reads the configuration alone, and throws if that has errors. */
export function tunedDialect(folder: SiteFolder): string | Dialect {
  return dialectOf(readConfiguration(folder), { isAlone: true });
}

interface Reading {
  isAlone?: boolean;
  /** The files that hold each anchor to which a page refers. */
  anchors?(): Record<string, string[]>;
}

/** Only the notations that `markdown_extensions` turns on. With no configuration, all of Material's. */
export function dialectOf(site: Configuration, { isAlone = false, anchors }: Reading = {}): string | Dialect {
  const usual = preset().dialects?.find(({ name }) => name === DIALECT);
  if (site.file === undefined || !usual) return DIALECT;
  const extensions = site.markdown_extensions.map(({ name, options }): [string, Data] => [
    name,
    INCLUDING_EXTENSIONS.has(name) ? { ...options, base_path: snippetFolders(options, site) } : options,
  ]);
  // These plugins bring a notation too. mkdocstrings turns on autorefs by itself.
  // A site runs its Jinja, and a page that is read alone only warns of it.
  if (isAlone && site.plugin("macros")) extensions.push(["macros", {}]);
  if (site.plugin("autorefs") || site.plugin("mkdocstrings"))
    extensions.push(["autorefs", { anchors: anchors?.() }]);
  // Backstage's plugin turns on Material's extensions by itself.
  const implied = site.plugin("techdocs-core") ? MATERIAL_EXTENSIONS : {};
  const named: Record<string, object> = Object.fromEntries(extensions);
  // These extensions bring lists that are close to CommonMark's.
  const fourSpaceLists = !(named.mdx_truly_sane_lists ?? named.mdx_breakless_lists);
  const unspacedHeadings = !named["pymdownx.saneheaders"];
  const escapable = named["pymdownx.escapeall"] ? undefined : usual.markdown.escapable;
  return {
    ...usual,
    markdown: { ...usual.markdown, fourSpaceLists, unspacedHeadings, escapable },
    syntaxes: mkdocsSyntaxes({ ...implied, ...named } as Record<string, object>),
  };
}

/** The entries of `markdown_extensions` that change nothing in how a page is read. */
export function unreadExtensions(site: Configuration): string[] {
  const usual = mkdocsSyntaxes({});
  return [...new Set(site.markdown_extensions.map(({ name }) => name))].filter(
    (name) =>
      !COVERED_EXTENSIONS.has(name.replace(/^markdown\.extensions\.|:\w+$/g, "")) &&
      isDeepStrictEqual(mkdocsSyntaxes({ [name]: {} }), usual),
  );
}

/** `base_path`, as paths from the site's folder. */
function snippetFolders(options: Data, { file = "", root }: Configuration): string[] {
  return textsOf(options.base_path ?? ".").map((written) => {
    const [, start, path = written] = /^\$(config|docs|page)_dir(.*)/.exec(written) ?? [];
    return posix.join(".", start === undefined || start === "config" ? folderOf(file) : root, path, ".");
  });
}
