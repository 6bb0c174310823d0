import { githubAnchors } from "@marquetry/core/kit";
import type { SiteFolder, SiteModel, SiteSettings, SiteSource } from "@marquetry/site-model";
import {
  hasNativeLayout,
  labelFromName,
  OWN_CONFIGURATION,
  outputFileOf,
  readSettings,
  readShortcodes,
  stylesheetsAmong,
} from "@marquetry/source-kit";
import { readContent } from "./editions/content.ts";
import { writtenTitle } from "./pages.ts";
import { withPrinted } from "./print-page.ts";

export const nativeSource: SiteSource = {
  name: "marquetry",
  detect: (folder) => folder.find(OWN_CONFIGURATION) !== undefined && hasNativeLayout(folder),
  fallback: "configured",
  describe: (folder) => describe(folder, folder.find(OWN_CONFIGURATION)),
  anchors: githubAnchors,
};

/** A folder with no marker file is a native site in which everything is left at its default. */
export const bareSource: SiteSource = {
  name: "markdown",
  detect: () => false,
  fallback: "plain",
  describe: (folder) => describe(folder, undefined),
  anchors: githubAnchors,
};

function describe(folder: SiteFolder, configuration: string | undefined): SiteModel {
  const certainty = configuration ? "surely" : "maybe";
  const settings: SiteSettings = configuration ? readSettings(folder, configuration) : {};
  const { members, ...content } = readContent(folder, settings, configuration !== undefined);
  const top = outputFileOf(content.editions?.[0]?.prefix ?? "/");
  const home = members.find(({ page }) => outputFileOf(page.url) === top);
  const lang = settings.languages?.[0]?.lang;
  return {
    label: configuration ? "Marquetry site" : "folder of Markdown",
    settings: {
      title: (home && writtenTitle(home.header)) ?? labelFromName(folder.name),
      ...settings,
      ...(lang && { lang }),
    },
    dialect: settings.dialect,
    pages: members.map(({ page, header }) => withPrinted(page, header, content.navigation)),
    ...content,
    redirects: [],
    stylesheets: stylesheetsAmong(content.files, settings.stylesheets ?? [], folder),
    shortcodes: readShortcodes(folder, "shortcodes/"),
    ownTemplates: certainty,
    ownDirectives: certainty,
  };
}
