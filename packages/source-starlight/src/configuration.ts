import type { SiteFolder } from "@marquetry/site-model";
import {
  dataOf,
  folderPathOf,
  isPageFile,
  isWithinReach,
  type Move,
  programNamed,
  stringOf,
} from "@marquetry/source-kit";
import { type Integration, readIntegration } from "./integration.ts";
import { type Locale, localesOf } from "./locales.ts";

export interface Configuration extends Integration {
  file?: string;
  /** These are folders, from the one being built. */
  project: string;
  sources: string;
  root: string;
  publicFolder: string;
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
  const project = isDocsFolder(folder) && isWithinReach(folder, "../../../") ? "../../../" : "";
  const file = programNamed(folder, project + CONFIGURATION);
  const integration = await readIntegration(folder, project, file);
  const { astro, options } = integration;
  const sources = folderPathOf(folder, project, stringOf(astro.srcDir) ?? "src");
  const docs = folderPathOf(folder, sources, "content/docs");
  return {
    ...integration,
    file,
    project,
    sources,
    root: file || folder.list(docs).some(isPageFile) ? docs : "",
    publicFolder: folderPathOf(folder, project, stringOf(astro.publicDir) ?? "public"),
    locales: localesOf(options.locales, stringOf(options.defaultLocale)),
    moves: Object.entries(dataOf(astro.redirects)).map(([from, to]) => [
      from,
      stringOf(dataOf(to).destination ?? to) ?? "",
    ]),
  };
}
