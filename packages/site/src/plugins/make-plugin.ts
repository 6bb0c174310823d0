import { isDeepStrictEqual } from "node:util";
import { MarquetryError, type Plugin } from "@marquetry/core";
import type { SiteFolder } from "@marquetry/site-model";
import { defaultExportOf } from "./import-fresh.ts";
import type { PluginEntry } from "./plugin-entries.ts";
import { checkOptions, refuseOptions, schemaIn } from "./plugin-options.ts";
import { checkPluginShape } from "./plugin-shape.ts";

/** The plugin that a module exports, or makes from its entry's options. */
export async function makePlugin(module: unknown, entry: PluginEntry, folder: SiteFolder): Promise<Plugin> {
  const exported = defaultExportOf(module);
  if (typeof exported !== "function") {
    const plugin = asPlugin(exported);
    refuseOptions(folder, entry);
    return plugin;
  }
  const declared = schemaIn(module) ?? schemaIn(Object(module).default);
  if (declared) return asPlugin(await exported(await checkOptions(folder, entry, declared)));

  // A parameter with a default does not count in `length`, and keeps its default.
  const given = entry.options ?? (exported.length > 0 ? {} : undefined);
  const plugin = asPlugin(await exported(given));
  const schema = schemaIn(plugin);
  if (!schema) return plugin;
  // The schema came too late for the first call to get its defaults.
  const checked = await checkOptions(folder, entry, schema);
  return isDeepStrictEqual(checked, { ...given }) ? plugin : asPlugin(await exported(checked));
}

function asPlugin(candidate: unknown): Plugin {
  if (typeof candidate === "object" && typeof Object(candidate).name === "string") {
    checkPluginShape(candidate);
    return candidate as Plugin;
  }
  throw new MarquetryError({
    id: "plugin-invalid",
    message: "Its default export is not a plugin.",
    hint: 'Export an object with a name, as in `export default { name: "mine" }`, or a function that returns one.',
  });
}
