import { resolve } from "node:path";
import { type Plugin, walk } from "@marquetry/core";
import type { LoadedPlugins, PluginHost } from "@marquetry/engine";
import { templateFiles, withMarkdownComponents } from "@marquetry/plugin-templates";
import type { SiteFolder, SiteModel } from "@marquetry/site-model";
import { loadDirectives, loadPlugins, withShortcodes } from "../plugins/load-plugins.ts";
import { builtInPlugins } from "./built-in.ts";

/** Gives the engine all that is built in, and a site's own plugins, directives and shortcodes. */
export const siteHost: PluginHost = {
  configured: (folder) => loadPlugins(folder, builtInPlugins()),
  completed,
};

async function completed(
  configured: LoadedPlugins,
  model: SiteModel,
  folder: SiteFolder,
): Promise<LoadedPlugins> {
  const loaded = model.ownDirectives
    ? await loadDirectives(folder, configured, model.ownDirectives)
    : configured;
  const plugins = withMarkdownComponents(
    withShortcodes(loaded.plugins, model.shortcodes ?? [], model.settings.base),
    folder,
    model,
  );
  return {
    ...loaded,
    files: [
      ...loaded.files,
      ...templateFiles(folder, model).map((file) => resolve(folder.bounds.root, file)),
    ],
    plugins: model.headingShift ? [...plugins, shiftHeadings(model.headingShift)] : plugins,
  };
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
