import {
  type AnchorRule,
  createMarquetry,
  type Marquetry,
  MarquetryError,
  type Plugin,
} from "@marquetry/core";
import { githubAnchors } from "@marquetry/core/kit";
import type { RoutedModel, Shell, SiteHooks, SiteSource, Theme } from "@marquetry/site-model";
import type { LoadedPlugins } from "./host.ts";
import { completeSource } from "./source-defaults.ts";

export interface NamedHooks {
  /** The name of the plugin that brought them. */
  plugin: string;
  hooks: SiteHooks;
}

/** Everything that a site's plugins bring, to its pages and to the site as a whole. */
export class SiteRegistry {
  readonly marquetry: Marquetry;
  readonly loaded: LoadedPlugins;
  readonly sources: SiteSource[];
  readonly themes: Theme[];
  readonly hooks: NamedHooks[];
  readonly shell: Shell;

  /** Throws if two plugins bring the same thing, and the later does not say that it overrides. */
  constructor(loaded: LoadedPlugins) {
    const all = withBundled(loaded.plugins);
    this.marquetry = createMarquetry(loaded.plugins);
    this.loaded = loaded;
    this.sources = sourcesOf(loaded);
    this.themes = themesOf(loaded);
    this.hooks = all.flatMap(({ name, site }) => (site ? { plugin: name, hooks: site } : []));
    this.shell = contributions(all, ({ shell }) => (shell ? [["shell", shell]] : []))[0] ?? noShell();
  }

  get hasOwnTransforms(): boolean {
    return withBundled([...this.loaded.own.values()]).some(({ transforms }) => transforms?.length);
  }

  sourceNamed(name: string): SiteSource | undefined {
    return this.sources.find((source) => source.name === name);
  }

  anchorRuleOf(site: Pick<RoutedModel, "source" | "anchorOptions" | "settings">): AnchorRule {
    const source = this.sourceNamed(site.settings.anchors ?? site.source);
    return (
      (site.anchorOptions && source?.tunedAnchors?.(site.anchorOptions)) ?? source?.anchors ?? githubAnchors
    );
  }
}

/** In order of precedence: a site that loads a source wants it tried first. */
export function sourcesOf({ plugins, own }: LoadedPlugins): SiteSource[] {
  const sources = contributions(withBundled(plugins), (plugin) =>
    (plugin.sources ?? []).map((source) => [`source:${source.name}`, source]),
  );
  const first = new Set(withBundled([...own.values()]).flatMap((plugin) => plugin.sources ?? []));
  return sources
    .toSorted((left, right) => Number(first.has(right)) - Number(first.has(left)))
    .map(completeSource);
}

/** The built-in themes, then those of the site's plugins. Throws if two have one name. */
export function themesOf({ plugins }: LoadedPlugins): Theme[] {
  return contributions(withBundled(plugins), ({ themes = [] }) =>
    themes.map((theme) => [`theme:${theme.name}`, theme]),
  );
}

export function withBundled(plugins: Plugin[]): Plugin[] {
  return plugins.flatMap((plugin) => [...withBundled(plugin.plugins ?? []), plugin]);
}

/** `partsOf` names each part as `overrides` does. */
function contributions<Part>(plugins: Plugin[], partsOf: (plugin: Plugin) => [string, Part][]): Part[] {
  const parts = new Map<string, { owner: string; part: Part }>();
  for (const plugin of plugins) {
    for (const [name, part] of partsOf(plugin)) {
      const owner = parts.get(name)?.owner;
      if (owner !== undefined && !plugin.overrides?.includes(name)) {
        throw new MarquetryError({
          id: "plugin-clash",
          message: `The plugins "${owner}" and "${plugin.name}" both bring ${name}.`,
          hint: `Rename one, or add \`overrides: ["${name}"]\` to "${plugin.name}".`,
        });
      }
      parts.set(name, { owner: plugin.name, part });
    }
  }
  return [...parts.values()].map(({ part }) => part);
}

function noShell(): never {
  throw new MarquetryError({
    id: "plugin-missing",
    message: "No plugin brings a shell, so nothing can draw a whole page.",
    hint: "Add the plugin of `@marquetry/themes/plugin`.",
  });
}
