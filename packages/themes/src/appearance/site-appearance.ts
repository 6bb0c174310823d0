import type { Problem } from "@marquetry/core";
import type { RoutedModel, SiteFolder, Theme } from "@marquetry/site-model";
import { SetupError } from "@marquetry/site-model";
import { badConfiguration, OWN_CONFIGURATION, reportAtKey } from "@marquetry/source-kit";
import { DEFAULT_LAYOUT, DEFAULT_THEME } from "../catalog.ts";
import { builtInThemes } from "../theme-source.ts";
import { retiredTheme } from "./appearance-names.ts";
import { type Appearance, AppearanceReader, ownershipOf } from "./appearance-reader.ts";

/** The appearance of pages that choose none. Throws if a name is unknown, or one of its files has errors. */
export function readSiteAppearance(
  folder: SiteFolder,
  site: RoutedModel,
  themes: Theme[] = builtInThemes(),
): Appearance {
  const { source, settings } = site;
  // Faults that were found earlier, in pages, do not stop a build.
  const earlier = folder.diagnostics.length;
  const reader = new AppearanceReader(folder, ownershipOf(site), settings, themes);
  const configuration = folder.find(OWN_CONFIGURATION) ?? folder.find(`${source}.toml`) ?? OWN_CONFIGURATION;
  const report = (key: string, problem: Problem) => reportAtKey(folder, key, problem);

  const { theme: themeName = DEFAULT_THEME, layout: layoutName = DEFAULT_LAYOUT } = settings;
  const theme = reader.theme(themeName);
  const layout = reader.names.layout(layoutName);
  if (!theme) report("theme", { ...reader.names.unknown("theme", themeName), severity: "error" });
  if (!layout) report("layout", { ...reader.names.unknown("layout", layoutName), severity: "error" });
  if (!theme || !layout) throw badConfiguration(configuration, folder.diagnostics);
  if (theme.retired) report("theme", retiredTheme(themeName));

  const appearance = reader.read(theme, layout);
  const failure = folder.diagnostics.slice(earlier).find(({ severity }) => severity === "error");
  if (failure) {
    const message = `\`${failure.file}\` has errors, so nothing was built.`;
    throw new SetupError(
      { id: "look-invalid", message, hint: "Mend it and build again." },
      folder.diagnostics,
    );
  }
  return appearance;
}
