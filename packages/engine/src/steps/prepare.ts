import type { OutputFile, StartContext } from "@marquetry/site-model";
import type { LoadedModel } from "../model/load-model.ts";
import { PageRenderer, type RenderPlan } from "../page/page-renderer.ts";
import { assetFilesOf, urlsOfAssets } from "../plugins/assets.ts";

/** A site whose pages can be rendered. Every command starts from this. */
export interface RenderSetup {
  plan: RenderPlan;
  /** The files that every page shares. */
  assets: OutputFile[];
  renderer: PageRenderer;
}

/** Reads the plugins' assets and the theme. Throws a `SetupError` if one of them has errors. */
export async function prepareRendering(
  { site, registry, folder }: LoadedModel,
  onDemand?: StartContext["onDemand"],
): Promise<RenderSetup> {
  const files = assetFilesOf(registry.loaded, folder);
  const { marquetry, themes } = registry;
  const assets = urlsOfAssets(files);
  const shell = await registry.shell.prepare({ site, folder, marquetry, themes, assets });
  const plan = { site, assets, shell: shell.plan };
  const renderer = new PageRenderer(plan, registry, folder.quiet());
  await renderer.hooks.start(onDemand);
  return { plan, assets: [...shell.files, ...files], renderer };
}

/** What the shell makes without a source file, where the site has nothing of its own. */
export function shellFiles(renderer: PageRenderer): OutputFile[] {
  const { pages, files } = renderer.site;
  const taken = new Set([...pages, ...files].map(({ url }) => url));
  return renderer.wrapper.ownFiles((page) => renderer.treeOf(page)).filter(({ url }) => !taken.has(url));
}
