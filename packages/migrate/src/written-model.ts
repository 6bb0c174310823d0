import type { Plugin } from "@marquetry/core";
import { type LoadedModel, type LoadOptions, loadModel, type PluginHost } from "@marquetry/engine";
import { siteHost } from "@marquetry/site";
import type { NavEntry, RoutedModel } from "@marquetry/site-model";
import { outputFileOf } from "@marquetry/source-kit";

/**
 * A site as its own files describe it. What plugins add is left out, since the same plugins add it to the new
 * site. A landing page that stands in for a program is kept, since the program stays behind. So are the pages of an
 * API reference that the old tool's configuration asks for.
 */
export async function writtenModelOf(
  { site, folder }: LoadedModel,
  options: LoadOptions,
): Promise<RoutedModel> {
  const { site: written } = await loadModel(folder.quiet(), hostWithoutHooks, options);
  const standIns = site.pages.filter(({ addedBy, landing }) => addedBy && landing && site.programmedHome);
  const hasReference = written.apiReferences?.length && !written.settings.openapi;
  const reference = hasReference ? site.pages.filter(({ addedBy }) => addedBy === "openapi") : [];
  // What such a page shows is written into it, so it keeps the layout that goes with that.
  const layouts = new Map(
    site.pages.filter(({ api }) => api).map(({ file, furniture }) => [file, furniture]),
  );
  const own = written.pages.map((page) => ({ ...page, furniture: layouts.get(page.file) ?? page.furniture }));
  const pages = [...own, ...standIns, ...reference];
  const files = new Set(pages.map(({ file }) => file));
  const taken = new Set(site.pages.map(({ url }) => outputFileOf(url)));
  return {
    ...written,
    pages,
    navigation: reference.length > 0 ? entriesOf(site.navigation, files) : written.navigation,
    redirects: written.redirects.filter(({ from }) => !taken.has(outputFileOf(from))),
  };
}

/** Without the entries of any other page. */
function entriesOf(entries: NavEntry[], files: Set<string>): NavEntry[] {
  return entries.flatMap((entry) => {
    const children = entriesOf(entry.children, files);
    return entry.page === undefined || files.has(entry.page) ? { ...entry, children } : children;
  });
}

const hostWithoutHooks: PluginHost = {
  configured: siteHost.configured,
  async completed(configured, model, folder) {
    const loaded = await siteHost.completed(configured, model, folder);
    return { ...loaded, plugins: loaded.plugins.map(withoutHooks) };
  },
};

function withoutHooks(plugin: Plugin): Plugin {
  return { ...plugin, site: undefined, plugins: plugin.plugins?.map(withoutHooks) };
}
