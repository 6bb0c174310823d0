import { createMarquetry, type Dialect, type Plugin } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { type ShortcodeTemplate, shortcodeTemplates } from "@marquetry/syntax-shortcodes";
import { readSettings } from "../config/read-settings.ts";
import { SiteFolder } from "../folder/site-folder.ts";
import { SetupError } from "../setup-error.ts";
import { MARKERS, type SiteMarker } from "../sources/markers.ts";
import { readShortcodes } from "../sources/shared/shortcodes.ts";
import { loadPlugins } from "./load-plugins.ts";
import type { Project } from "./open-project.ts";
import { strayDrawings } from "./stray-drawings.ts";

/** Assembles a site's plugins from its configuration, without looking at its pages. */
export async function loadConfigured(root: string, marker: SiteMarker): Promise<Omit<Project, "readFile">> {
  const folder = SiteFolder.open(root);
  const { overlay } = marker;
  const dialect = overlay && readSettings(folder, overlay, { overlay: true }).dialect;
  const project = await loadTool(folder, marker);
  if (!dialect || dialect === marker.dialect) return project;
  return { ...project, defaultDialect: dialect, toolDialect: project.defaultDialect };
}

async function loadTool(
  folder: SiteFolder,
  { file: configuration, dialect, source }: SiteMarker,
): Promise<Omit<Project, "readFile">> {
  if (source !== "marquetry" && source !== "marque") {
    const plugins = await pluginsOfAnotherTool(folder, configuration);
    const defaultDialect = await dialectOfAnotherTool(folder, dialect);
    return {
      marquetry: createMarquetry(plugins),
      defaultDialect,
      diagnostics: [],
      files: [],
      css: "",
      js: "",
    };
  }
  const isMarque = source === "marque";
  const settings = readSettings(folder, configuration, { flat: isMarque, lenient: isMarque });
  const request = { configuration, names: settings.plugins ?? [], directives: true };
  const { plugins, pluginFiles, ...code } = await loadPlugins(folder, [preset()], request);
  const shortcodes = isMarque ? [] : readShortcodes(folder, "shortcodes/");
  const marquetry = createMarquetry(withShortcodes(plugins, shortcodes, settings.base));
  return {
    ...code,
    marquetry,
    diagnostics: strayDrawings({ marquetry, pluginFiles }),
    ...(settings.dialect && !isMarque ? { defaultDialect: settings.dialect } : {}),
  };
}

/** A page means here what it does in a build. A faulty configuration is the build's to report. */
async function dialectOfAnotherTool(
  folder: SiteFolder,
  name?: string,
): Promise<string | Dialect | undefined> {
  try {
    if (name === "mkdocs") return (await import("../sources/mkdocs/dialect.ts")).tunedDialect(folder);
    if (name === "mdbook") return (await import("../sources/mdbook/dialect.ts")).tunedDialect(folder);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
  }
  return name;
}

/** None of another tool's code is run. Juicer's shortcodes are only templates. */
async function pluginsOfAnotherTool(folder: SiteFolder, configuration: string): Promise<Plugin[]> {
  if (configuration.toLowerCase() !== MARKERS.juicer.file) return [preset()];
  const { readConfiguration } = await import("../sources/juicer/configuration.ts");
  const { juicerShortcodes, themeFolders } = await import("../sources/juicer/themes.ts");
  const site = readConfiguration(folder, configuration);
  const shortcodes = juicerShortcodes(folder, site.shortcodeDir, themeFolders(folder, site));
  return withShortcodes([preset()], shortcodes, site.baseURL);
}

function withShortcodes(plugins: Plugin[], shortcodes: ShortcodeTemplate[], base?: string): Plugin[] {
  if (shortcodes.length === 0) return plugins;
  return [...plugins, shortcodeTemplates(shortcodes, { marquetry: createMarquetry(plugins), base })];
}
