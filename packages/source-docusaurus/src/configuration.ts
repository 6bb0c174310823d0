import { resolve } from "node:path";
import type { SiteFolder } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderPathOf,
  isPageFile,
  isWithinReach,
  programNamed,
  SitePrograms,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";
import { instancesOf, withNamedPlugins } from "./plugins.ts";
import { reportUnread } from "./unread.ts";

/** One use of a content plugin. */
export interface Instance {
  /** The folder of its pages, from the folder being built. */
  root: string;
  options: Data;
}

export interface Configuration {
  file?: string;
  /** The folder in which the configuration's paths start, from the folder being built. */
  site: string;
  /** All that the file gives for `locale`. */
  config: Data;
  locale: string;
  /** Runs the site's other files, as they would be run for `locale`. */
  programs: SitePrograms;
  docs: Instance[];
  blogs: Instance[];
  pages: Instance[];
  staticFolders: string[];
}

interface Location {
  file?: string;
  site: string;
}

const NAME = "docusaurus.config";
/** The docs folder may hold the site's, or lie in it or beside it. */
const SITES_ABOVE = ["../", "../website/"];

/** The configuration of the site that a folder is, holds, or is the docs folder of. */
export async function findConfiguration(folder: SiteFolder): Promise<Location | undefined> {
  for (const site of ["", "website/", ...SITES_ABOVE]) {
    const file = programNamed(folder, site + NAME);
    if (file === undefined) continue;
    if (!SITES_ABOVE.includes(site)) return { file, site };
    const { config, failed } = await evaluate(folder.quiet(), { file, site });
    const usual = failed ? guessDocs(folder, site) : "docs";
    const paths = instancesOf(config, "docs").map(({ path }) => stringOf(path) ?? usual);
    if (paths.some((path) => folderPathOf(folder, site, path) === "")) return { file, site };
  }
  return undefined;
}

/** Docusaurus runs a configuration once to learn its languages, and then once for each. */
async function evaluate(folder: SiteFolder, { file, site }: Location, locale?: string) {
  const env: Record<string, string> = locale === undefined ? {} : { DOCUSAURUS_CURRENT_LOCALE: locale };
  const programs = new SitePrograms(folder, site, {
    env,
    aliases: { "@site/": resolve(folder.bounds.root, site) },
  });
  const evaluated = file === undefined ? undefined : await programs.evaluate(file);
  const written = withNamedPlugins(evaluated?.value);
  if (file !== undefined) reportUnread(folder, file, written);
  const config = evaluated?.known(written) ?? {};
  return { programs, config, failed: evaluated?.failed === true };
}

/** Where the docs are, if no configuration says. */
function guessDocs(folder: SiteFolder, site: string): string {
  const holdsPages = (path: string): boolean =>
    isWithinReach(folder, path) && folder.list(folderPathOf(folder, path)).some(isPageFile);
  const places = site === "" ? ["docs"] : ["docs", "../docs"];
  return places.find((path) => holdsPages(site + path)) ?? ".";
}

/** The configuration as it is for the default language. */
export async function readConfiguration(folder: SiteFolder): Promise<Configuration> {
  const location = (await findConfiguration(folder)) ?? { site: "" };
  const { config } = await evaluate(folder.quiet(), location);
  return configurationFor(folder, location, stringOf(dataOf(config.i18n).defaultLocale) ?? "en");
}

export async function configurationFor(
  folder: SiteFolder,
  { file, site }: Location,
  locale: string,
): Promise<Configuration> {
  const { config, programs, failed } = await evaluate(folder, { file, site }, locale);
  const usual = file && !failed ? "docs" : guessDocs(folder, site);
  const instances = (content: "docs" | "blog" | "pages", path: string): Instance[] =>
    instancesOf(config, content).map((options) => ({
      root: folderPathOf(folder, site, stringOf(options.path) ?? path),
      options,
    }));
  const guessedFolders = ["static", "../static"].filter((path) => isWithinReach(folder, path));
  const staticFolders = stringsOf(config.staticDirectories ?? (usual === "." ? guessedFolders : "static"));
  return {
    file,
    site,
    config,
    locale,
    programs,
    docs: instances("docs", usual),
    blogs: usual === "." ? [] : instances("blog", "blog"),
    pages: usual === "." ? [] : instances("pages", "src/pages"),
    staticFolders: staticFolders.map((path) => folderPathOf(folder, site, path)),
  };
}
