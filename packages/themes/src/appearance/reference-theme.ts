import { SetupError } from "@marquetry/site-model";
import { openFolder } from "@marquetry/source-kit";
import { DEFAULT_THEME } from "../catalog.ts";
import { themeSource } from "../theme-source.ts";
import { retiredTheme } from "./appearance-names.ts";
import { AppearanceReader } from "./appearance-reader.ts";

export interface ThemeText {
  css: string;
  /** Set when the default theme stands in for the one that was asked for. */
  warning?: string;
}

/** The CSS of a theme, the site's or ours, found as a build would find it. Throws if there is none. */
export function readTheme(dir: string, name = DEFAULT_THEME): ThemeText {
  const folder = openFolder(dir);
  const reader = new AppearanceReader(folder, "configured", undefined);
  const theme = reader.theme(name);
  if (!theme) throw new SetupError(reader.names.unknown("theme", name));
  const css = theme.file ? folder.readText(theme.file) : themeSource(theme.builtIn);
  if (css !== undefined) return { css, warning: theme.retired ? retiredTheme(name).message : undefined };
  const message = `\`${theme.file}\` cannot be read.`;
  throw new SetupError({ id: "file-unreadable", message, hint: "Make it a readable text file." });
}
