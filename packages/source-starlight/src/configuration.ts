import { posix } from "node:path";
import { isRecord } from "@marquetry/core/kit";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import type { Move } from "@marquetry/source-kit";
import {
  dataOf,
  editUrlFrom,
  fittingSettings,
  folderPathOf,
  isPageFile,
  isWithinReach,
  labelFromName,
  listOf,
  ProgramLiterals,
  programNamed,
  readProgram,
  stringOf,
} from "@marquetry/source-kit";

export interface Locale {
  /** What its pages' slugs start with: empty, or ending in a slash. */
  prefix: string;
  label: string;
  lang?: string;
}

export interface Configuration {
  file?: string;
  /** These are folders, from the one being built. */
  sources: string;
  root: string;
  publicFolder: string;
  settings: SiteSettings;
  sidebar?: unknown[];
  /** Whether some of the sidebar is known only to the program. */
  computed: boolean;
  /** The default comes first. */
  locales: [Locale, ...Locale[]];
  moves: Move[];
}

export const CONFIGURATION = "astro.config";
export const DOCS = "src/content/docs/";

export function isDocsFolder(folder: SiteFolder): boolean {
  return folderPathOf(folder, "../../../", DOCS) === "";
}

export function readConfiguration(folder: SiteFolder): Configuration {
  const site = isDocsFolder(folder) && isWithinReach(folder, "../../../") ? "../../../" : "";
  const file = programNamed(folder, site + CONFIGURATION);
  const text = (file && folder.readText(file)) ?? "";
  const program = file ? readProgram(folder, file) : new ProgramLiterals("");
  const astro = dataOf(program.exported());
  const options = dataOf(program.argumentOf("starlight"));
  const sources = folderPathOf(folder, site, stringOf(astro.srcDir) ?? "src");
  const docs = folderPathOf(folder, sources, "content/docs");
  const locales = localesOf(options.locales, stringOf(options.defaultLocale));
  const inLanguage = (value: unknown): unknown =>
    isRecord(value) ? (value[locales[0].lang ?? ""] ?? Object.values(value)[0]) : value;
  const logo = stringOf(dataOf(options.logo).src ?? dataOf(options.logo).light);
  const social = isRecord(options.social)
    ? Object.values(options.social)
    : listOf(options.social).map((link) => dataOf(link).href);
  const leftOutElsewhere = program.leftOut;
  const firstSidebar = program.at("sidebar");
  const sidebar = options.sidebar ?? firstSidebar;
  return {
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
    sidebar: Array.isArray(sidebar) ? sidebar : undefined,
    computed:
      program.leftOut > leftOutElsewhere || (sidebar === undefined && /^\s*sidebar\s*[:,]/m.test(text)),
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
