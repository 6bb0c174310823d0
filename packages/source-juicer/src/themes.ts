import type { SiteFolder } from "@marquetry/site-model";
import { readShortcodes } from "@marquetry/source-kit";
import type { ShortcodeTemplate } from "@marquetry/syntax-shortcodes";
import { isShipped } from "@marquetry/syntax-shortcodes";
import { type Configuration, readConfiguration } from "./configuration.ts";

/** Their shortcodes are components here, and their templates would need their own styles and scripts. */
const JUICERS_OWN = /(?:^|\/)juicer(?:docs|study|blog)\/$/;
const FOLDER_NAME = /^\w[\w.-]*$/;

/** The folders of the site's themes and of those that they inherit from, nearest first. */
export function themeFolders(folder: SiteFolder, { theme, themeDir }: Configuration): string[] {
  const chain = new Set<string>();
  function add(name: string): void {
    const path = `${themeDir}${name}/`;
    if (!FOLDER_NAME.test(name) || chain.has(path)) return;
    chain.add(path);
    const file = `${path}theme.toml`;
    if (folder.list(path).includes(file)) readConfiguration(folder, file).inherits.forEach(add);
  }
  theme.forEach(add);
  return [...chain];
}

/** The first template of each name wins. */
export function juicerShortcodes(
  folder: SiteFolder,
  siteDirectory: string,
  themes: string[],
): ShortcodeTemplate[] {
  const templates = readShortcodes(folder, siteDirectory);
  for (const theme of themes) {
    const taken = new Set(templates.map(({ name }) => name));
    const isWanted = (name: string) => !taken.has(name) && !(JUICERS_OWN.test(theme) && isShipped(name));
    templates.push(...readShortcodes(folder, `${theme}shortcodes/`, isWanted));
  }
  return templates;
}
