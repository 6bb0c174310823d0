import type { OutputFile } from "@marquetry/site-model";
import { GENERATED_FOLDER, outputFileOf } from "@marquetry/source-kit";
import { NO_JEKYLL_URL } from "../model/host-files.ts";
import type { LoadedModel } from "../model/load-model.ts";
import type { Ownership } from "../output/ownership.ts";
import { loadAtFirstUse } from "../page/on-demand.ts";
import { outputsOf } from "../plugins/outputs.ts";
import { isPortable } from "../portable-urls.ts";
import { type Prefetched, prefetch } from "../steps/prefetch.ts";
import { prepareRendering, type RenderSetup, shellFiles } from "../steps/prepare.ts";
import { hostRedirects } from "./host-redirects.ts";

/** What is known of a site's output before any page is rendered. */
export interface BuildPlan extends RenderSetup {
  fetched: Prefetched;
  generated: OutputFile[];
  /** The files that are written with each page. */
  companions: { url: string }[];
}

export async function planBuild(loaded: LoadedModel, ownership: Ownership): Promise<BuildPlan> {
  const { site } = loaded;
  const setup = await prepareRendering(loaded, loadAtFirstUse);
  const { assets, renderer } = setup;
  const fetched = await prefetch(renderer, site.pages);
  // Without this file, GitHub Pages hides every path that starts with `_`. What it holds does not matter.
  const hasNoJekyll =
    site.files.some(({ url }) => url === NO_JEKYLL_URL) || ownership.isForeign(outputFileOf(NO_JEKYLL_URL));
  const generated = [
    ...assets,
    ...fetched.files,
    // A redirect that cannot be a page is a rule in `_redirects`.
    ...shellFiles(renderer).filter(({ url }) => isPortable(url)),
    ...(hasNoJekyll ? [] : [{ url: NO_JEKYLL_URL, content: "" }]),
  ];
  const companions = site.pages.flatMap((page) => renderer.hooks.companionsOf(page));
  return { ...setup, fetched, generated, companions };
}

/** The planned files and `others`, as paths from the output folder. */
export function plannedFiles(
  { plan, generated, companions }: BuildPlan,
  others: { url: string }[],
): string[] {
  return [...generated, ...companions, ...plan.site.pages, ...others].map(({ url }) => outputFileOf(url));
}

/** All that the build may write. What is known only once pages are rendered has `*` for any text. */
export function possibleOutputsOf(build: BuildPlan): { files: string[]; patterns: string[] } {
  const { site, registry, folder } = build.renderer;
  const redirects = hostRedirects(site, site.files, folder);
  const emitters = registry.hooks.filter(({ hooks }) => hooks.emit);
  return {
    files: plannedFiles(build, redirects ? [...site.files, redirects] : site.files),
    patterns: [
      `${GENERATED_FOLDER.slice(1)}*`,
      ...emitters.flatMap(({ hooks }) => outputsOf(hooks, site) ?? "*"),
    ],
  };
}
