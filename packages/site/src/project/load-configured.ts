import { createMarquetry, type Dialect } from "@marquetry/core";
import { strayDrawings } from "@marquetry/engine";
import { withMarkdownComponents } from "@marquetry/plugin-templates";
import { preset } from "@marquetry/preset";
import { SetupError, type SiteFolder, type SiteModel } from "@marquetry/site-model";
import { OWN_CONFIGURATION, openFolder, readSettings, readShortcodes } from "@marquetry/source-kit";
import { standaloneAssets } from "../host/standalone-assets.ts";
import type { SiteMarker } from "../markers.ts";
import { loadDirectives, loadPlugins, withShortcodes } from "../plugins/load-plugins.ts";
import type { Project } from "./open-project.ts";

/** What a folder's configuration alone says of how its pages are read. */
type Reading = Pick<SiteModel, "dialect" | "shortcodes" | "ownDirectives"> & { base?: string };

const PAGES_AT_TOP = new Set(["mintlify", "obsidian", "vitepress"]);

/** Assembles a site's plugins from its configuration, without looking at its pages. */
export async function loadConfigured(root: string, marker: SiteMarker): Promise<Omit<Project, "readFile">> {
  const folder = openFolder(root);
  const configured = await loadPlugins(folder, [preset()]);
  const { dialect, shortcodes, ownDirectives, base } = await readingOf(folder, marker);
  const loaded = ownDirectives ? await loadDirectives(folder, configured, ownDirectives) : configured;
  const plugins = withShortcodes(loaded.plugins, shortcodes, base);
  const marquetry = createMarquetry(withMarkdownComponents(plugins, folder, layoutOf(folder, marker)));
  const isOverlaid = marker.overlay && marker.pageDialect && marker.pageDialect !== marker.dialect;
  return {
    marquetry,
    defaultDialect: isOverlaid ? marker.pageDialect : dialect,
    ...(isOverlaid && { toolDialect: dialect }),
    diagnostics: strayDrawings(marquetry, loaded.own),
    files: loaded.files,
    ...standaloneAssets(loaded, folder),
  };
}

/** Enough of a model to tell whether `components/` holds pages, as it does where they lie at the top. */
function layoutOf(folder: SiteFolder, { source }: SiteMarker) {
  const quiet = folder.quiet();
  const own = quiet.find(OWN_CONFIGURATION);
  const isAtTop = source === "marquetry" ? !quiet.find("pages") : PAGES_AT_TOP.has(source);
  const pages = isAtTop ? quiet.list("components/").map((file) => ({ file })) : [];
  try {
    return { settings: own ? readSettings(quiet, own) : {}, pages };
  } catch (error) {
    // A faulty overlay is the build's to report.
    if (!(error instanceof SetupError)) throw error;
    return { settings: {}, pages };
  }
}

/** A page means here what it does in a build. None of another tool's code is run. */
async function readingOf(folder: SiteFolder, { file, source, dialect }: SiteMarker): Promise<Reading> {
  if (source === "marque") return { dialect, ownDirectives: "surely" };
  if (source === "marquetry") {
    const settings = readSettings(folder, folder.find(OWN_CONFIGURATION) ?? file);
    const shortcodes = readShortcodes(folder, "shortcodes/");
    return { dialect: settings.dialect, shortcodes, ownDirectives: "surely", base: settings.base };
  }
  if (source === "juicer" && folder.find("site.toml")) {
    const { juicerShortcodes, readConfiguration, themeFolders } = await import("@marquetry/source-juicer");
    const site = readConfiguration(folder, file);
    const shortcodes = juicerShortcodes(folder, site.shortcodeDir, themeFolders(folder, site));
    return { dialect, shortcodes, base: site.baseURL };
  }
  return { dialect: await dialectOfAnotherTool(folder, dialect) };
}

/** A faulty configuration is the build's to report. */
async function dialectOfAnotherTool(
  folder: SiteFolder,
  name?: string,
): Promise<string | Dialect | undefined> {
  try {
    if (name === "mkdocs") return (await import("@marquetry/source-mkdocs")).tunedDialect(folder);
    if (name === "mdbook") return (await import("@marquetry/source-mdbook")).tunedDialect(folder);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
  }
  return name;
}
