import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import type { Move } from "@marquetry/source-kit";
import {
  type Data,
  dataOf,
  editUrlFrom,
  fittingSettings,
  folderPathOf,
  isPageFile,
  isWithinReach,
  labelFromName,
  listOf,
  programNamed,
  readProgram,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";

export interface Configuration {
  file?: string;
  /** The folder in which the configuration's paths start, from the folder being built. */
  site: string;
  settings: SiteSettings;
  /** The options of each instance of a plugin. `docs` has `path` from the folder being built. */
  docs: Data[];
  blogs: Data[];
  pages: Data[];
  staticFolders: string[];
  navbar: Data[];
  moves: Move[];
}

const NAME = "docusaurus.config";
/** The docs folder may hold the site's, or lie in it or beside it. */
const SITES_ABOVE = ["../", "../website/"];

/** The configuration of the site that a folder is, holds, or is the docs folder of. */
export function findConfiguration(folder: SiteFolder): { file: string; site: string } | undefined {
  for (const site of ["", "website/", ...SITES_ABOVE]) {
    const file = programNamed(folder, site + NAME);
    if (file === undefined) continue;
    if (!SITES_ABOVE.includes(site)) return { file, site };
    const docs = instancesOf(readOptions(folder.quiet(), file), "docs");
    if (docs.some(({ path }) => folderPathOf(folder, site, stringOf(path) ?? "docs") === ""))
      return { file, site };
  }
  return undefined;
}

export function readConfiguration(folder: SiteFolder): Configuration {
  const { file, site = "" } = findConfiguration(folder) ?? {};
  const config = file ? readOptions(folder, file) : {};
  const theme = dataOf(config.themeConfig);
  const navbar = listOf(dataOf(theme.navbar).items).map(dataOf);
  const usual = file || folder.list("docs/").some(isPageFile) ? "docs" : ".";
  const docs = instancesOf(config, "docs").map(
    (options): Data => ({ ...options, path: folderPathOf(folder, site, stringOf(options.path) ?? usual) }),
  );
  const url = stringOf(config.url)?.replace(/\/$/, "");
  const base = stringOf(config.baseUrl) ?? "/";
  const isDocsFolder = docs.some(({ path }) => path === "");
  const guessedFolders = ["static", "../static"].filter((path) => isWithinReach(folder, path));
  const staticFolders = stringsOf(config.staticDirectories ?? (usual === "." ? guessedFolders : "static"));
  return {
    file,
    site,
    settings: fittingSettings({
      title: config.title ?? labelFromName(folder.name),
      description: config.tagline,
      url: url && url + base,
      base: base === "/" ? undefined : base,
      lang: dataOf(config.i18n).defaultLocale,
      favicon: config.favicon,
      logo: dataOf(dataOf(theme.navbar).logo).src,
      image: theme.image,
      repo: navbar
        .map(({ href }) => stringOf(href))
        .find((href) => /^https:\/\/git(?:hub|lab)\.com\/.+\/./.test(href ?? "")),
      edit_url: editUrlFrom(folder, site, stringOf(docs[0]?.editUrl)) ?? false,
    }),
    docs,
    blogs: isDocsFolder && !file ? [] : instancesOf(config, "blog"),
    pages: isDocsFolder && !file ? [] : instancesOf(config, "pages"),
    staticFolders: staticFolders.map((path) => folderPathOf(folder, site, path)),
    navbar,
    moves: optionsOf(config.plugins, /client-redirects/)
      .flatMap(({ redirects }) => listOf(redirects).map(dataOf))
      .flatMap(({ from, to }) => stringsOf(from).map((old): Move => [old, stringOf(to) ?? ""])),
  };
}

function readOptions(folder: SiteFolder, file: string): Data {
  const program = readProgram(folder, file);
  const exported = program.exported() ?? program.at("config");
  if (exported !== undefined) return dataOf(exported);
  const keys = ["title", "tagline", "url", "baseUrl", "favicon", "presets", "plugins", "themeConfig"];
  return Object.fromEntries(keys.map((key) => [key, program.at(key)]));
}

/** The options in a list of presets or plugins, each a name or `[name, options]`. */
function optionsOf(list: unknown, name: RegExp): Data[] {
  const entries = Array.isArray(list) ? list.map(listOf) : [];
  return entries.filter(([first]) => name.test(stringOf(first) ?? "")).map(([, options]) => dataOf(options));
}

function instancesOf(config: Data, content: "docs" | "blog" | "pages"): Data[] {
  const plugins = optionsOf(config.plugins, new RegExp(`content-${content}`));
  const inPreset = optionsOf(config.presets, /./)
    .map((preset) => preset[content])
    .find((options) => options !== undefined);
  const replaced = inPreset === undefined && plugins.some(({ id = "default" }) => id === "default");
  return inPreset === false || replaced ? plugins : [dataOf(inPreset), ...plugins];
}
