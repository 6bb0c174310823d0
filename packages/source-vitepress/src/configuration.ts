import type { SiteFolder } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderOf,
  folderPathOf,
  listOf,
  programNamed,
  SitePrograms,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";
import { extended, stacked } from "./layers.ts";
import { reportUnread } from "./unread.ts";

export interface Configuration {
  file?: string;
  /** These folders are empty, or end in a slash. `top` holds `.vitepress/`, and `root` the pages. */
  top: string;
  root: string;
  /** The files below `root`, without those of `public/`. */
  content: string[];
  /** All that the main file gives. */
  config: Data;
  /** What holds for a file of a locale: the main file, then the locale, then the file of each folder above it. */
  scopeOf(locale: string, file: string): Scope;
  /** Whether what was read of the sidebars so far had entries that only a package could tell. */
  lacksEntries(): boolean;
  isExcluded(file: string): boolean;
}

export interface Scope {
  site: Data;
  /** Its `themeConfig`. */
  theme: Data;
  /** The head tags of every layer. */
  head: unknown[];
}

export const PUBLIC = "public/";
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
  const top = file?.slice(0, file.indexOf(".vitepress/")) ?? "";
  const programs = new SitePrograms(folder, workingFolderOf(folder, top));
  const main = file === undefined ? undefined : await programs.evaluate(file, READING);
  const config = main?.known(extended(main.value)) ?? {};
  if (file !== undefined) reportUnread(folder, file, extended(main?.value));
  // Read only so that a package's configuration is reported as left out.
  void config.extends;
  const root = folderPathOf(folder, top, stringOf(config.srcDir) ?? "");
  const content = folder.list(root).filter((path) => !path.startsWith(root + PUBLIC));
  const globs = stringsOf(config.srcExclude).map((pattern) => new Bun.Glob(pattern.replace(/^\.\//, "")));
  const isExcluded = (path: string): boolean => globs.some((glob) => glob.match(path.slice(root.length)));

  const readings = main ? [main] : [];
  const byFolder = new Map<string, Data>();
  const besidePages = content.filter(
    (path) => main && isFolderConfiguration(folder, path) && !isExcluded(path),
  );
  for (const path of besidePages.sort((left, right) => left.length - right.length)) {
    const reading = await programs.evaluate(path, READING);
    readings.push(reading);
    byFolder.set(folderOf(path), reading.known(reading.value));
  }

  function scopeOf(locale: string, path: string): Scope {
    const above = [...byFolder].filter(([name]) => path.startsWith(name)).map(([, layer]) => layer);
    const layers = [config, dataOf(dataOf(config.locales)[locale]), ...above];
    const site = stacked([...layers, { localeIndex: locale }]);
    return { site, theme: dataOf(site.themeConfig), head: layers.flatMap(({ head }) => listOf(head)) };
  }

  const lacksEntries = (): boolean => readings.some((reading) => reading.lacksEntries());
  return { file, top, root, content, config, scopeOf, lacksEntries, isExcluded };
}

/** `vitepress build docs` is run where the project's `package.json` is. */
function workingFolderOf(folder: SiteFolder, top: string): string {
  return [top, `${top}../`, `${top}../../`].find((path) => folder.has(`${path}package.json`)) ?? top;
}

/** Only VitePress 2 loads such a file, and before that it may be any program of that name. */
function isFolderConfiguration(folder: SiteFolder, file: string): boolean {
  if (!/(?:^|\/)config\.m?[jt]s$/.test(file)) return false;
  const text = folder.quiet().readText(file) ?? "";
  return /themeConfig|vitepress/.test(text) && /export\s+default|module\.exports/.test(text);
}
