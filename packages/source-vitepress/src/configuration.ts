import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  fittingSettings,
  folderPathOf,
  listOf,
  programNamed,
  readProgram,
  reportComputedSidebar,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";

export interface Configuration {
  file?: string;
  /** The folder of the pages: empty, or ending in a slash. */
  root: string;
  settings: SiteSettings;
  /** Its `themeConfig`. */
  theme: Data;
  rewrites: Data;
  /** Globs of Markdown files that are not pages. */
  excluded: string[];
}

const STEMS = ["", "docs/"].flatMap((folder) => [
  `${folder}.vitepress/config`,
  `${folder}.vitepress/config/index`,
]);

export function findConfiguration(folder: SiteFolder): string | undefined {
  return STEMS.map((stem) => programNamed(folder, stem)).find(Boolean);
}

export function readConfiguration(folder: SiteFolder): Configuration {
  const file = findConfiguration(folder);
  if (file === undefined) return { root: "", settings: {}, theme: {}, rewrites: {}, excluded: [] };
  const program = readProgram(folder, file);
  const shared = dataOf(program.exported() ?? program.argumentOf("defineConfig"));
  const root = folderPathOf(
    folder,
    file.slice(0, file.indexOf(".vitepress/")),
    stringOf(shared.srcDir) ?? "",
  );
  // The main language may have settings of its own: among `locales`, or in a file beside its pages.
  const beside = programNamed(folder, `${root}config`);
  const layers = [shared, dataOf(shared.locales).root, beside && readProgram(folder, beside).exported()].map(
    dataOf,
  );
  const site: Data = Object.assign({}, ...layers);
  const theme: Data = Object.assign({}, ...layers.map(({ themeConfig }) => dataOf(themeConfig)));

  const text = folder.readText(file) ?? "";
  if (theme.sidebar === undefined && /sidebar/i.test(text)) reportComputedSidebar(folder, file);
  else if (program.leftOut > 0) reportNotRun(folder, file, "Some entries are computed, and are left out.");
  if (site.rewrites === undefined && /\brewrites\b/.test(text))
    reportNotRun(folder, file, "`rewrites` is computed, so pages are at the paths of their files.");
  const settings = settingsOf(site, theme);
  return {
    file,
    root,
    settings,
    theme,
    rewrites: dataOf(site.rewrites),
    excluded: stringsOf(site.srcExclude),
  };
}

function reportNotRun(folder: SiteFolder, file: string, message: string): void {
  const hint = "This file is never run. Write the values as plain lists and objects.";
  folder.diagnostics.push(diagnose({ id: "config-not-run", severity: "info", message, hint }, file));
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
