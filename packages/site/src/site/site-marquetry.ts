import { createMarquetry, type Marquetry, type Plugin, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { shortcodeTemplates } from "@marquetry/syntax-shortcodes";
import { SiteFolder } from "../folder/site-folder.ts";
import { CONFIGURATION_FILES } from "../plugins/configuration-file.ts";
import { loadPlugins, type SiteCode } from "../plugins/load-plugins.ts";
import type { Site } from "./load-site.ts";

export interface SiteMarquetry extends Omit<SiteCode, "plugins"> {
  marquetry: Marquetry;
}

/** The sources whose `directives/` is ours to run. In another tool's folder it may be anything. */
const WITH_DIRECTIVES = ["marquetry", "marque", "markdown"];

/**
 * The one place that assembles a site's plugins, and with them its tuning of the dialects.
 * Each thread calls it with the same description, and each call reads the site's code afresh.
 * Throws if that code cannot be loaded, or the site asks for a dialect that does not exist.
 */
export async function siteMarquetry(site: Site): Promise<SiteMarquetry> {
  const folder = new SiteFolder(site.bounds);
  const { plugins, ...code } = await loadPlugins(folder, [preset()], {
    configuration: CONFIGURATION_FILES.map((name) => folder.find(name)).find(Boolean),
    names: site.settings.plugins ?? [],
    directives: WITH_DIRECTIVES.includes(site.source),
  });
  if (site.shortcodes?.length) {
    const setting = { marquetry: createMarquetry(plugins), base: site.settings.base };
    plugins.push(shortcodeTemplates(site.shortcodes, setting));
  }
  if (site.headingShift) plugins.push(shiftHeadings(site.headingShift));

  const marquetry = createMarquetry(plugins);
  if (site.forcedDialect !== undefined) marquetry.registry.dialect(site.forcedDialect);
  return { marquetry, ...code };
}

function shiftHeadings(shift: number): Plugin {
  const name = "heading-shift";
  return {
    name,
    transforms: [
      {
        name,
        run: ({ tree }) =>
          walk(tree, (node) => {
            if (node.type === "heading") node.depth = Math.min(6, node.depth + shift) as typeof node.depth;
          }),
      },
    ],
  };
}
