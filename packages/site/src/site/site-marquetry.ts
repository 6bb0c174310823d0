import { createMarquetry, type Marquetry, type Plugin, walk } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { shortcodeTemplates } from "@marquetry/syntax-shortcodes";
import type { Site } from "./load-site.ts";

/**
 * The one place that assembles a site's plugins, and with them its tuning of the dialects.
 * Each thread calls it with the same description. Throws if the site asks for a dialect that does not exist.
 */
export function siteMarquetry(site: Site): Marquetry {
  const plugins = [preset()];
  if (site.shortcodes?.length) {
    const setting = { marquetry: createMarquetry(plugins), base: site.settings.base };
    plugins.push(shortcodeTemplates(site.shortcodes, setting));
  }
  if (site.headingShift) plugins.push(shiftHeadings(site.headingShift));

  const marquetry = createMarquetry(plugins);
  if (site.forcedDialect !== undefined) marquetry.registry.dialect(site.forcedDialect);
  return marquetry;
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
