import type { Diagnostic } from "@marquetry/core";
import { type RoutedModel, SetupError, type SiteFolder, type SiteModel } from "@marquetry/site-model";
import { baseOfUrl, firstPageOf, readBase, reportAtKey } from "@marquetry/source-kit";
import { resolveFurniture } from "../links/furniture-links.ts";
import { pagesLeftInDist } from "../output/written-pages.ts";
import type { PluginHost } from "../plugins/host.ts";
import { declaredOutputs, outputMatcher } from "../plugins/outputs.ts";
import { SiteRegistry, sourcesOf } from "../plugins/site-registry.ts";
import { strayDrawings } from "../plugins/stray-drawings.ts";
import { withPortableUrls } from "../portable-urls.ts";
import { chooseSource } from "./choose-source.ts";
import { describeFolder } from "./describe-folder.ts";
import { extendModel } from "./extend.ts";
import { withHostFiles } from "./host-files.ts";
import { withPictures } from "./pictures.ts";
import { withRedirects } from "./redirects.ts";
import { assignRoutes } from "./routes.ts";
import { withoutScriptLinks } from "./script-links.ts";
import { applyTransformedTitles } from "./titles.ts";

export interface LoadOptions {
  /** The path that the site is served under. Wins over the configuration. */
  base?: string;
  /** The dialect of every page. */
  dialect?: string;
  /** Settings that win over the configuration's. */
  settings?: SiteModel["settings"];
}

export interface LoadedModel {
  site: RoutedModel;
  registry: SiteRegistry;
  folder: SiteFolder;
  /** Of the configuration, navigation and routes. Each `file` is a path from the site's folder. */
  diagnostics: Diagnostic[];
}

/** Reads a folder's configuration, plugins, navigation and page headers. Throws what would stop a build. */
export async function loadModel(
  folder: SiteFolder,
  host: PluginHost,
  options: LoadOptions,
): Promise<LoadedModel> {
  const { diagnostics, bounds } = folder;
  const base = options.base === undefined ? undefined : readBase(options.base);
  const configured = await host.configured(folder);
  for (const file of configured.files) folder.named.add(file);
  const source = await chooseSource(sourcesOf(configured), folder, options.dialect);
  const described = await describeFolder(source, folder, configured);

  const registry = new SiteRegistry(await host.completed(configured, described, folder));
  for (const file of registry.loaded.files) folder.named.add(file);
  diagnostics.push(...strayDrawings(registry.marquetry, registry.loaded.own));
  if (options.dialect !== undefined) registry.marquetry.registry.dialect(options.dialect);

  const settings = { ...described.settings, ...options.settings };
  settings.base = base ?? settings.base ?? baseOfUrl(settings.url);
  const draft = { ...described, settings, forcedDialect: options.dialect };
  applyTransformedTitles(draft, registry, folder);
  await extendModel(draft, registry, folder);

  const model = publishable(draft, folder);
  checkAnchors(model, registry, folder);
  const routes = assignRoutes(model, firstPageOf(model.navigation), diagnostics);
  const site = { ...model, ...routes, source: source.name, bounds, forcedDialect: options.dialect };
  const outputs = registry.hooks.flatMap((hooks) => declaredOutputs(hooks, site));
  resolveFurniture(site, registry.marquetry, folder, outputMatcher(outputs));
  return { site, registry, folder, diagnostics };
}

function publishable(draft: SiteModel, folder: SiteFolder): SiteModel {
  const withFiles = withPictures(withHostFiles(withoutScriptLinks(draft, folder), folder), folder);
  const model = withPortableUrls(withRedirects(withFiles, folder), folder.diagnostics);
  if (model.links.root === "") folder.diagnostics.push(...pagesLeftInDist(folder));
  if (model.pages.length > 0) return model;
  const message = `There are no pages in \`${folder.bounds.root}\`.`;
  const hint = "Add a `.md`, `.mdx` or `.mq` file, such as `index.md`, or give the folder that has them.";
  throw new SetupError({ id: "site-empty", message, hint }, folder.diagnostics);
}

function checkAnchors({ settings }: SiteModel, { sources }: SiteRegistry, folder: SiteFolder): void {
  const names = ["github", ...sources.filter(({ fallback }) => fallback !== "plain").map(({ name }) => name)];
  if (settings.anchors === undefined || names.includes(settings.anchors)) return;
  reportAtKey(folder, "anchors", {
    id: "config-invalid-value",
    message: `\`anchors\` names no tool that is known, so anchors are GitHub's.`,
    hint: `Choose one of ${names.join(", ")}.`,
  });
}
