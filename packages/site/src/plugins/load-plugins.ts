import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { createMarquetry, MarquetryError, type Plugin } from "@marquetry/core";
import type { LoadedPlugins } from "@marquetry/engine";
import type { MarqueDirectives } from "@marquetry/marque-compat";
import { SetupError, type SiteFolder, type SiteModel } from "@marquetry/site-model";
import { shortcodeTemplates } from "@marquetry/syntax-shortcodes";
import { findDirectives, findPlugin } from "./find-code.ts";
import { defaultExportOf, forgetModules, importFile } from "./import-fresh.ts";
import { loadFailure } from "./load-failure.ts";
import { makePlugin } from "./make-plugin.ts";
import { type PluginEntry, pluginEntriesOf } from "./plugin-entries.ts";
import { withFilesFrom } from "./plugin-files.ts";

/** Runs a site's own plugins, as they are on disk now. Throws a `SetupError` that names a file that fails. */
export async function loadPlugins(folder: SiteFolder, builtIn: Plugin[]): Promise<LoadedPlugins> {
  const { root } = folder.bounds;
  const entries = distinctEntries(folder);
  if (entries.length === 0) return { plugins: builtIn, own: new Map(), files: [] };
  const files = new Set(forgetModules(entries.map(({ file }) => file)));
  const plugins = [...builtIn];
  const own = new Map<string, Plugin>();
  for (const { file, ...entry } of entries) {
    await load(root, file, async (module) => {
      const plugin = withFilesFrom(file, await makePlugin(module, entry, folder), files);
      plugins.push(plugin);
      const path = relative(root, file).replaceAll(sep, "/");
      const earlier = own.get(path);
      own.set(path, earlier ? { name: path, plugins: [earlier, plugin] } : plugin);
      // A clash shows now, while it is known which file brought it.
      createMarquetry(plugins);
    });
  }
  return { plugins, own, files: [...files] };
}

/** A file that is listed twice is used twice only if its options differ. */
function distinctEntries(folder: SiteFolder): (PluginEntry & { file: string })[] {
  const entries = pluginEntriesOf(folder).map((entry) => ({
    ...entry,
    file: findPlugin(folder, entry.configuration, entry.use),
  }));
  const keys = entries.map(({ file, options = {} }) => JSON.stringify([file, options]));
  return entries.filter((_, index) => keys.indexOf(keys[index] ?? "") === index);
}

/** Adds the site's `directives/` as one plugin, whose assets are their styles and scripts. */
export async function loadDirectives(
  folder: SiteFolder,
  loaded: LoadedPlugins,
  certainty: "surely" | "maybe",
): Promise<LoadedPlugins> {
  const { root } = folder.bounds;
  const entries = findDirectives(folder, certainty === "surely");
  if (entries.length === 0) return loaded;
  const files = forgetModules(entries);
  const directives = new (await import("@marquetry/marque-compat")).MarqueDirectives();
  for (const file of entries)
    await load(root, file, (module) => register(directives, defaultExportOf(module), file, root));
  const assets = [
    { name: "directives.css", content: directives.css },
    { name: "directives.js", content: directives.js },
  ].filter(({ content }) => content);
  const plugin = { ...directives.plugin(loaded.plugins), assets };
  return {
    ...loaded,
    plugins: [...loaded.plugins, plugin],
    files: [...new Set([...loaded.files, ...files])],
  };
}

export function withShortcodes(
  plugins: Plugin[],
  shortcodes: SiteModel["shortcodes"] = [],
  base?: string,
): Plugin[] {
  if (shortcodes.length === 0) return plugins;
  return [...plugins, shortcodeTemplates(shortcodes, { marquetry: createMarquetry(plugins), base })];
}

async function load(root: string, file: string, use: (module: unknown) => Promise<void>): Promise<void> {
  try {
    await use(await importFile(file));
  } catch (error) {
    throw error instanceof SetupError ? error : loadFailure(root, file, error);
  }
}

/** A file that registers nothing is taken for a helper of the others, unless it plainly meant to. */
async function register(
  directives: MarqueDirectives,
  exported: unknown,
  file: string,
  root: string,
): Promise<void> {
  const registered = await directives.register(relative(root, file).replaceAll(sep, "/"), exported);
  if (registered || !/\bdefineDirective\s*\(/.test(readFileSync(file, "utf8"))) return;
  if (Object.values(Object(exported)).some((value) => typeof value === "function")) return;
  throw new MarquetryError({
    id: "plugin-invalid",
    message: "It exports no function.",
    hint: "Write `export default ({ defineDirective }) => { … }`, or the same with `module.exports =`.",
  });
}
