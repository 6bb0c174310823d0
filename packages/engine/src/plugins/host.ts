import type { Plugin } from "@marquetry/core";
import type { SiteFolder, SiteModel } from "@marquetry/site-model";

/** Gives the engine its plugins. Each thread asks it, and each call reads the site's code afresh. */
export interface PluginHost {
  /** The built-in plugins and those that the configuration names. They are known before the folder's tool is. */
  configured(folder: SiteFolder): Promise<LoadedPlugins>;
  /** The same, with those that the model asks for. */
  completed(loaded: LoadedPlugins, model: SiteModel, folder: SiteFolder): Promise<LoadedPlugins>;
}

/** The plugins of one site, in the order in which they apply. */
export interface LoadedPlugins {
  plugins: Plugin[];
  /** Those among them that are the site's own, by their paths from its folder. */
  own: Map<string, Plugin>;
  /** The absolute path of each file of that code, of its assets and themes, and of what `extend` has read. */
  files: string[];
}
