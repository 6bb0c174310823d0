import { resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { count } from "../count.ts";
import type { FoundFiles } from "../find/find-pages.ts";
import { sourceNameOf } from "../find/source-name.ts";
import type { ConvertedFile, ConvertedPageFile } from "../pages/convert-files.ts";
import type { Dialects } from "../pages/dialects.ts";
import { configurationIn, configurationWith } from "./configuration.ts";
import { isMisread, namingDialect } from "./page-dialect.ts";
import { holdsOtherSites, type PageSite, pagesIn, sitesOf } from "./page-sites.ts";

export interface Conversion {
  /** As they were named. */
  paths: string[];
  found: FoundFiles;
  pages: ConvertedPageFile[];
  navigation: ConvertedFile[];
}

export interface Recorded {
  pages: ConvertedPageFile[];
  /** Navigation files and configurations. */
  others: ConvertedFile[];
  notes: Diagnostic[];
}

/**
 * Adds to a conversion what later commands need to read its pages: `source` and `dialect` in the
 * `marquetry.toml` of a site that is converted whole, and otherwise `dialect` in a page's front matter.
 */
export async function recordDialect(conversion: Conversion, dialects: Dialects): Promise<Recorded> {
  const { to } = dialects;
  if (to === "json") return { pages: conversion.pages, others: conversion.navigation, notes: [] };
  const recorded: Recorded = { pages: [], others: conversion.navigation, notes: [] };
  const sites = sitesOf(conversion.pages, conversion.found);
  for (const site of sites) {
    const source = holdsOtherSites(site, sites)
      ? undefined
      : await sourceToRecord(site, conversion, dialects);
    if (source) {
      const file = configurationIn(site.root);
      const configuration = configurationWith(file, { source, dialect: to }, recorded.others);
      const others = recorded.others.filter((one) => resolve(one.file) !== resolve(file));
      recorded.others = [...others, configuration];
      recorded.notes.push(siteNote(file, source, to));
    }
    const siteDialect = source ? to : dialectOf(site);
    const misread = new Set(site.pages.filter((page) => isMisread(page, dialects, siteDialect)));
    for (const page of site.pages) recorded.pages.push(misread.has(page) ? namingDialect(page, to) : page);
    const [first] = misread;
    if (first) recorded.notes.push(pageNote(first.newFile, misread.size, to));
  }
  return recorded;
}

const dialectOf = ({ pages }: PageSite) => pages[0]?.source.project.defaultDialect;

/** Undefined if the site's dialect is to stay as it is. */
async function sourceToRecord(
  site: PageSite,
  { paths, pages }: Conversion,
  dialects: Dialects,
): Promise<string | undefined> {
  const current = dialectOf(site);
  const isCurrent = (typeof current === "object" ? current.name : (current ?? "auto")) === dialects.to;
  if (isCurrent && (dialects.dialect === undefined || !site.pages.some(({ isChanged }) => isChanged))) {
    return undefined;
  }
  if (!site.isMarked && !paths.some((path) => resolve(path) === site.root)) return undefined;
  const converted = new Set(pages.map(({ file }) => resolve(file)));
  const all = await pagesIn(site.root);
  if (!all?.size || [...all].some((file) => !converted.has(file))) return undefined;

  const source = await sourceNameOf(site.root);
  // A plain folder gets no configuration that it can do without.
  const isPlain = !site.isMarked && source === "markdown";
  return isPlain && !site.pages.some((page) => isMisread(page, dialects, current)) ? undefined : source;
}

function siteNote(file: string, source: string, to: string): Diagnostic {
  const message = `The pages' new dialect is recorded here, as \`source = "${source}"\` and \`dialect = "${to}"\`.`;
  const hint = "Keep this file with the pages: later commands read them by it.";
  return diagnose({ id: "convert-site-dialect", severity: "info", message, hint }, file);
}

function pageNote(file: string, pages: number, to: string): Diagnostic {
  const message = `The new dialect is recorded as \`dialect: ${to}\` in the front matter of ${count(pages, "page")}, such as this one.`;
  const hint =
    "Keep that line, unless all of the site's pages are converted: the site would misread the page.";
  return diagnose({ id: "convert-page-dialect", severity: "info", message, hint }, file);
}
