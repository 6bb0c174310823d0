import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { createMarquetry, MarquetryError, type Plugin } from "@marquetry/core";
import type { LoadedPlugins } from "@marquetry/engine";
import type { MarqueDirectives } from "@marquetry/marque-compat";
import type { SiteFolder, SiteModel } from "@marquetry/site-model";
import { OWN_CONFIGURATION, peekAtConfiguration, readSettings } from "@marquetry/source-kit";
import { shortcodeTemplates } from "@marquetry/syntax-shortcodes";
import { findDirectives, findPlugin } from "./find-code.ts";
import { forgetModules, importFile } from "./import-fresh.ts";
import { loadFailure } from "./load-failure.ts";
import { checkPluginShape } from "./plugin-shape.ts";

/** A configuration's file, and its `plugins`. */
export interface PluginConfiguration {
  file: string;
  names: string[];
}

/** Undefined if the folder has no configuration that can name plugins. Throws if that has errors. */
export function pluginConfigurationOf(folder: SiteFolder): PluginConfiguration | undefined {
  const quiet = folder.quiet();
  const [ours, marque] = [folder.find(OWN_CONFIGURATION), folder.find("marque.toml")];
  for (const file of [ours, marque]) if (file) folder.named.add(join(folder.bounds.root, file));
  const names = ours && readSettings(quiet, ours).plugins;
  if (ours && (names || peekAtConfiguration(folder, ours).source !== "marque"))
    return { file: ours, names: names || [] };
  if (!marque) return undefined;
  return { file: marque, names: readSettings(quiet, marque, { flat: true, lenient: true }).plugins ?? [] };
}

/** Runs a site's own plugins, as they are on disk now. Throws a `SetupError` that names a file that fails. */
export async function loadPlugins(
  folder: SiteFolder,
  builtIn: Plugin[],
  configuration: PluginConfiguration | undefined,
): Promise<LoadedPlugins> {
  const { root } = folder.bounds;
  const named = new Set(configuration?.names.map((name) => findPlugin(folder, configuration.file, name)));
  if (named.size === 0) return { plugins: builtIn, own: new Map(), files: [] };
  const files = forgetModules([...named]);
  const plugins = [...builtIn];
  const pluginFiles = new Map<string, Plugin>();
  for (const file of named) {
    await load(root, file, async (exported) => {
      const plugin = await pluginFrom(exported);
      plugins.push(plugin);
      pluginFiles.set(relative(root, file).replaceAll(sep, "/"), plugin);
      // A clash shows now, while it is known which file brought it.
      createMarquetry(plugins);
    });
  }
  return { plugins, own: pluginFiles, files };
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
    await load(root, file, (exported) => register(directives, exported, file, root));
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

async function load(root: string, file: string, use: (exported: unknown) => Promise<void>): Promise<void> {
  try {
    await use(await importFile(file));
  } catch (error) {
    throw loadFailure(root, file, error);
  }
}

async function pluginFrom(exported: unknown): Promise<Plugin> {
  const plugin = typeof exported === "function" ? await exported() : exported;
  if (typeof plugin === "object" && typeof plugin?.name === "string") {
    checkPluginShape(plugin);
    return plugin;
  }
  throw new MarquetryError({
    id: "plugin-invalid",
    message: "Its default export is not a plugin.",
    hint: 'Export an object with a name, as in `export default { name: "mine" }`, or a function that returns one.',
  });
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
