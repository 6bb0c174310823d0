import { SetupError, type SiteFolder, type Theme } from "@marquetry/site-model";
import { DEFAULT_THEME } from "../catalog.ts";
import { retiredTheme } from "./appearance-names.ts";
import { AppearanceReader } from "./appearance-reader.ts";
import { textOfPluginTheme } from "./plugin-theme.ts";

export interface ThemeText {
  css: string;
  /** Set when the default theme stands in for the one that was asked for. */
  warning?: string;
}

/** The names of the plugins' themes, then those of the site's own. */
export function themeNamesOf(folder: SiteFolder, themes: Theme[]): string[] {
  return new AppearanceReader(folder, "configured", {}, themes).names.themeNames;
}

/** The CSS of a theme, the site's or a plugin's, found as a build would find it. Throws if there is none. */
export function readTheme(folder: SiteFolder, themes: Theme[], name = DEFAULT_THEME): ThemeText {
  const reader = new AppearanceReader(folder, "configured", {}, themes);
  const theme = reader.theme(name);
  if (!theme) throw new SetupError(reader.names.unknown("theme", name));
  const css = theme.file
    ? folder.readText(theme.file)
    : textOfPluginTheme(reader.names.pluginTheme(theme), folder);
  if (css !== undefined) return { css, warning: theme.retired ? retiredTheme(name).message : undefined };
  const message = `\`${theme.file ?? theme.name}\` cannot be read.`;
  throw new SetupError({ id: "file-unreadable", message, hint: "Make it a readable text file." });
}
