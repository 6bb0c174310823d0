import { isRecord } from "@marquetry/core/kit";
import { Unknown } from "@marquetry/sandbox";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  fittingSettings,
  folderPathOf,
  listOf,
  programNamed,
  SitePrograms,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";

export interface Configuration {
  file?: string;
  /** The folder of the pages: empty, or ending in a slash. */
  root: string;
  settings: SiteSettings;
  /** All that the file gives. */
  config: Data;
  /** The main language's `themeConfig`. */
  theme: Data;
  /** Whether what was read of the sidebar so far had entries that only a package could tell. */
  lacksEntries(): boolean;
  /** Globs of Markdown files that are not pages. */
  excluded: string[];
}

const READING = {
  args: [{ command: "build", mode: "production" }],
  isSidebar: (path: string[]) => path.includes("sidebar"),
};
const STEMS = ["", "docs/"].flatMap((folder) => [
  `${folder}.vitepress/config`,
  `${folder}.vitepress/config/index`,
]);

export function findConfiguration(folder: SiteFolder): string | undefined {
  return STEMS.map((stem) => programNamed(folder, stem)).find(Boolean);
}

export async function readConfiguration(folder: SiteFolder): Promise<Configuration> {
  const file = findConfiguration(folder);
  if (file === undefined) {
    return { root: "", settings: {}, config: {}, theme: {}, excluded: [], lacksEntries: () => false };
  }
  const top = file.slice(0, file.indexOf(".vitepress/"));
  const programs = new SitePrograms(folder, workingFolderOf(folder, top));
  const main = await programs.evaluate(file, READING);
  const config = main.known(extended(main.value));
  // Read only so that a package's configuration is reported as left out.
  void config.extends;
  const root = folderPathOf(folder, top, stringOf(config.srcDir) ?? "");
  // The main language may have settings of its own: among `locales`, or in a file beside its pages.
  const besideFile = configurationIn(folder, root);
  const beside = besideFile === undefined ? undefined : await programs.evaluate(besideFile, READING);
  const layers = [config, dataOf(dataOf(config.locales).root), beside?.known(beside.value) ?? {}];
  const theme = overlaid(layers.map(({ themeConfig }) => dataOf(themeConfig)));
  return {
    file,
    root,
    settings: settingsOf(overlaid(layers), theme),
    config,
    theme,
    excluded: stringsOf(config.srcExclude),
    lacksEntries: () => main.lacksEntries() || beside?.lacksEntries() === true,
  };
}

/** `vitepress build docs` is run where the project's `package.json` is. */
function workingFolderOf(folder: SiteFolder, top: string): string {
  return [top, `${top}../`, `${top}../../`].find((path) => folder.has(`${path}package.json`)) ?? top;
}

/** Only VitePress 2 loads such a file, and before that it may be any program of that name. */
function configurationIn(folder: SiteFolder, root: string): string | undefined {
  const file = programNamed(folder, `${root}config`);
  const text = (file && folder.quiet().readText(file)) ?? "";
  return /themeConfig|vitepress/.test(text) ? file : undefined;
}

/** A configuration with what it `extends`. Tables are merged, and lists are joined. */
function extended(value: unknown): unknown {
  const base = dataOf(value).extends;
  return isRecord(base) && !(base instanceof Unknown) ? merged(extended(base), value) : value;
}

function merged(base: unknown, own: unknown): unknown {
  if (Array.isArray(base) && Array.isArray(own)) return [...base, ...own];
  if (!isRecord(base) || !isRecord(own) || [base, own].some((side) => side instanceof Unknown))
    return own ?? base;
  const keys = Object.keys({ ...base, ...own });
  return Object.fromEntries(keys.map((key) => [key, merged(base[key], own[key])]));
}

/** Later tables win. No key is read, since that would report the unknowns of settings that we do not use. */
function overlaid(tables: Data[]): Data {
  return Object.defineProperties({}, Object.assign({}, ...tables.map(Object.getOwnPropertyDescriptors)));
}

function settingsOf(site: Data, theme: Data): SiteSettings {
  const logo = dataOf(theme.logo);
  const headTags = listOf(site.head).map((tag) => dataOf(listOf(tag)[1]));
  const socialLinks = listOf(theme.socialLinks).map(dataOf);
  const base = typeof site.base === "string" && site.base.startsWith("/") ? site.base : "/";
  const favicon = stringOf(headTags.find(({ rel }) => rel === "icon")?.href);
  return fittingSettings({
    title: site.title,
    description: site.description,
    lang: site.lang,
    // Without a base, links are relative and the site works under any path.
    base: base === "/" ? undefined : base,
    url: dataOf(site.sitemap).hostname,
    logo: logo.src ?? logo.light ?? theme.logo,
    favicon: favicon?.startsWith(base) ? favicon.slice(base.length - 1) : favicon,
    repo: socialLinks.find(({ icon }) => icon === "github" || icon === "gitlab")?.link,
  });
}
