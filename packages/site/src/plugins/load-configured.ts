import { createMarquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { shortcodeTemplates } from "@marquetry/syntax-shortcodes";
import { readSettings } from "../config/read-settings.ts";
import { SiteFolder } from "../folder/site-folder.ts";
import { readShortcodes } from "../sources/shared/shortcodes.ts";
import { loadPlugins } from "./load-plugins.ts";
import type { Project } from "./open-project.ts";

/** Assembles a site's plugins from its configuration, without looking at its pages. */
export async function loadConfigured(
  root: string,
  configuration: string,
): Promise<Omit<Project, "readFile">> {
  const folder = SiteFolder.open(root);
  const isMarque = configuration === "marque.toml";
  const settings = readSettings(folder, configuration, { flat: isMarque, lenient: isMarque });
  const request = { configuration, names: settings.plugins ?? [], directives: true };
  const { plugins, ...code } = await loadPlugins(folder, [preset()], request);
  const shortcodes = isMarque ? [] : readShortcodes(folder, "shortcodes/");
  if (shortcodes.length > 0) {
    plugins.push(
      shortcodeTemplates(shortcodes, { marquetry: createMarquetry(plugins), base: settings.base }),
    );
  }
  return { ...code, marquetry: createMarquetry(plugins), defaultDialect: isMarque ? "marque" : undefined };
}
