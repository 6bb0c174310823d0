import type { Problem } from "@marquetry/core";
import { diagnose, readToml } from "@marquetry/core/internal";
import { DEFAULT_LAYOUT, DEFAULT_THEME } from "@marquetry/themes/internal";
import { badConfiguration } from "../config/read-settings.ts";
import type { SiteSettings } from "../config/settings.ts";
import type { SiteFolder } from "../folder/site-folder.ts";
import { SetupError } from "../setup-error.ts";
import { retiredTheme } from "./look-names.ts";
import { type Look, LookReader, ownershipOf } from "./look-reader.ts";

/** The look of pages that choose none. Throws if a name is unknown, or one of its files has errors. */
export function readSiteLook(folder: SiteFolder, source: string, settings: SiteSettings): Look {
  // Faults that were found earlier, in pages, do not stop a build.
  const earlier = folder.diagnostics.length;
  const reader = new LookReader(folder, ownershipOf(source), settings.base);
  const configuration = folder.find(`${source}.toml`) ?? `${source}.toml`;
  const report = (key: string, problem: Problem) =>
    folder.diagnostics.push(
      diagnose(problem, configuration, { line: lineOf(key, folder, configuration), column: 1 }),
    );

  const { theme: themeName = DEFAULT_THEME, layout: layoutName = DEFAULT_LAYOUT } = settings;
  const theme = reader.theme(themeName);
  const layout = reader.names.layout(layoutName);
  if (!theme) report("theme", { ...reader.names.unknown("theme", themeName), severity: "error" });
  if (!layout) report("layout", { ...reader.names.unknown("layout", layoutName), severity: "error" });
  if (!theme || !layout) throw badConfiguration(configuration, folder.diagnostics);
  if (theme.retired) report("theme", retiredTheme(themeName));

  const look = reader.read(theme, layout);
  const failure = folder.diagnostics.slice(earlier).find(({ severity }) => severity === "error");
  if (failure) {
    const message = `\`${failure.file}\` has errors, so nothing was built.`;
    throw new SetupError(
      { id: "look-invalid", message, hint: "Mend it and build again." },
      folder.diagnostics,
    );
  }
  return look;
}

function lineOf(key: string, folder: SiteFolder, file: string): number {
  const { lines } = readToml(folder.readText(file) ?? "", file);
  return Object.entries(lines).findLast(([path]) => path.toLowerCase().split(".").at(-1) === key)?.[1] ?? 1;
}
