import { posix } from "node:path";
import { isRecord } from "@marquetry/core/kit";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import {
  dataOf,
  editUrlFrom,
  fittingSettings,
  folderPathOf,
  isPageFile,
  isWithinReach,
  labelFromName,
  listOf,
  type Move,
  programNamed,
  stringOf,
} from "@marquetry/source-kit";
import { type Integration, readIntegration } from "./integration.ts";

export interface Locale {
  /** What its pages' slugs start with: empty, or ending in a slash. */
  prefix: string;
  label: string;
  lang?: string;
}

export interface Configuration extends Integration {
  file?: string;
  /** These are folders, from the one being built. */
  sources: string;
  root: string;
  publicFolder: string;
  settings: SiteSettings;
  /** The default comes first. */
  locales: [Locale, ...Locale[]];
  moves: Move[];
}

export const CONFIGURATION = "astro.config";
export const DOCS = "src/content/docs/";

export function isDocsFolder(folder: SiteFolder): boolean {
  return folderPathOf(folder, "../../../", DOCS) === "";
}

export async function readConfiguration(folder: SiteFolder): Promise<Configuration> {
  const site = isDocsFolder(folder) && isWithinReach(folder, "../../../") ? "../../../" : "";
  const file = programNamed(folder, site + CONFIGURATION);
  const integration = await readIntegration(folder, site, file);
  const { astro, options } = integration;
  const sources = folderPathOf(folder, site, stringOf(astro.srcDir) ?? "src");
  const docs = folderPathOf(folder, sources, "content/docs");
  const locales = localesOf(options.locales, stringOf(options.defaultLocale));
  const inLanguage = (value: unknown): unknown =>
    isRecord(value) ? (value[locales[0].lang ?? ""] ?? Object.values(value)[0]) : value;
  const logo = stringOf(dataOf(options.logo).src ?? dataOf(options.logo).light);
  const social = isRecord(options.social)
    ? Object.values(options.social)
    : listOf(options.social).map((link) => dataOf(link).href);
  return {
    ...integration,
    file,
    sources,
    root: file || folder.list(docs).some(isPageFile) ? docs : "",
    publicFolder: folderPathOf(folder, site, stringOf(astro.publicDir) ?? "public"),
    settings: fittingSettings({
      title: inLanguage(options.title) ?? labelFromName(folder.name),
      description: options.description,
      url: astro.site,
      base: astro.base === "/" ? undefined : astro.base,
      lang: locales[0].lang,
      logo: logo && posix.join(site, logo.replace(/^[~@]\//, "src/").replace(/^\//, "")),
      favicon: options.favicon,
      repo: social.find((href) =>
        /^https:\/\/(?:git(?:hub|lab)\.com|codeberg\.org)\/.+\/./.test(String(href)),
      ),
      edit_url: editUrlFrom(folder, site, stringOf(dataOf(options.editLink).baseUrl)) ?? false,
    }),
    locales,
    moves: Object.entries(dataOf(astro.redirects)).map(([from, to]) => [
      from,
      stringOf(dataOf(to).destination ?? to) ?? "",
    ]),
  };
}

function localesOf(written: unknown, main = "root"): Configuration["locales"] {
  const [first = { prefix: "", label: "" }, ...others] = Object.entries(dataOf(written))
    .sort(([left], [right]) => Number(right === main) - Number(left === main))
    .map(([name, locale]) => ({
      prefix: name === "root" ? "" : `${name}/`,
      label: stringOf(dataOf(locale).label) ?? name,
      lang: stringOf(dataOf(locale).lang) ?? (name === "root" ? undefined : name),
    }));
  return [first, ...others];
}
