import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { createMarquetry, MarquetryError, type Plugin } from "@marquetry/core";
import type { MarqueDirectives } from "@marquetry/marque-compat";
import type { SiteFolder } from "../folder/site-folder.ts";
import { markerIn } from "../sources/markers.ts";
import { findDirectives, findPlugin } from "./find-code.ts";
import { forgetModules, importFile } from "./import-fresh.ts";
import { loadFailure } from "./load-failure.ts";
import { checkPluginShape } from "./plugin-shape.ts";

export interface SiteCode {
  /** The given plugins, then those of `plugins`, then the directives as one. */
  plugins: Plugin[];
  /** Those of `plugins`, by their paths from the site's folder. */
  pluginFiles: Map<string, Plugin>;
  /** The absolute path of each file that was loaded, with those that it imports by a relative path. */
  files: string[];
  /** What the directives add to every page. Empty if nothing. */
  css: string;
  js: string;
}

export interface CodeRequest {
  /** The configuration's file, if the site has one. */
  configuration: string | undefined;
  /** The configuration's `plugins`. */
  names: string[];
  directives: boolean;
}

/** Runs a site's own code, as it is on disk now. Throws a `SetupError` that names a file that fails. */
export async function loadPlugins(
  folder: SiteFolder,
  base: Plugin[],
  request: CodeRequest,
): Promise<SiteCode> {
  const { root } = folder.bounds;
  const { configuration, names } = request;
  const named = new Set(names.map((name) => findPlugin(folder, configuration ?? "", name)));
  // An overlay does not make a plain folder's `directives/` ours.
  const isConfigured = configuration !== undefined && markerIn(root)?.source !== "markdown";
  const directiveFiles = request.directives ? findDirectives(folder, isConfigured) : [];
  const files = forgetModules([...named, ...directiveFiles]);
  const plugins = [...base];
  const pluginFiles = new Map<string, Plugin>();

  async function load(file: string, use: (exported: unknown) => Promise<void>): Promise<void> {
    try {
      await use(await importFile(file));
    } catch (error) {
      throw loadFailure(root, file, error);
    }
  }

  for (const file of named) {
    await load(file, async (exported) => {
      const plugin = await pluginFrom(exported);
      plugins.push(plugin);
      pluginFiles.set(relative(root, file).replaceAll(sep, "/"), plugin);
      // A clash shows now, while it is known which file brought it.
      createMarquetry(plugins);
    });
  }
  if (directiveFiles.length === 0) return { plugins, pluginFiles, files, css: "", js: "" };

  const directives = new (await import("@marquetry/marque-compat")).MarqueDirectives();
  for (const file of directiveFiles) {
    await load(file, (exported) => register(directives, exported, file, root));
  }
  return {
    plugins: [...plugins, directives.plugin(plugins)],
    pluginFiles,
    files,
    css: directives.css,
    js: directives.js,
  };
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
