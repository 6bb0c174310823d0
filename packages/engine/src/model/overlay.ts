import { dirname, join, relative, resolve, sep } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import {
  type Redirect,
  SetupError,
  type SiteFolder,
  type SiteModel,
  type SiteSettings,
  type SiteSource,
} from "@marquetry/site-model";
import {
  isIndexPage,
  isInside,
  NOT_FOUND_URL,
  OWN_CONFIGURATION,
  outputFileOf,
  peekAtConfiguration,
  stylesheetsAmong,
} from "@marquetry/source-kit";

/** Another tool's site, in which each key of `marquetry.toml` wins. */
export function withOverlay(model: SiteModel, overlay: SiteSettings, folder: SiteFolder): SiteModel {
  const configuration = folder.find(OWN_CONFIGURATION);
  const files = model.files.filter(({ file }) => file !== configuration);
  const stylesheets = overlay.stylesheets && stylesheetsAmong(files, overlay.stylesheets, folder);
  const settings = { ...model.settings, ...overlay };
  // The tool's base path belongs to the tool's address.
  if (overlay.url !== undefined && overlay.base === undefined) settings.base = undefined;
  const movesEdits = overlay.edit_url !== undefined;
  const overlaid: SiteModel = {
    ...inDialect(model, overlay.dialect),
    settings,
    files,
    pages: model.pages.map((page) => (movesEdits && page.editUrl ? { ...page, editUrl: undefined } : page)),
    stylesheets: stylesheets ?? model.stylesheets,
    ownTemplates: model.ownTemplates ?? (overlay.theme || overlay.layout ? "maybe" : undefined),
  };
  return overlay.urls ? inUrlStyle(overlaid, overlay.urls) : overlaid;
}

/** The tool's own dialect keeps the tuning of the tool's configuration. */
function inDialect(model: SiteModel, dialect: string | undefined): SiteModel {
  const own = typeof model.dialect === "object" ? model.dialect.name : model.dialect;
  return dialect === undefined || dialect === own ? model : { ...model, dialect };
}

/** Each page that moves leaves a redirect. A folder's own page is `index.html` in both styles. */
function inUrlStyle(model: SiteModel, style: "folders" | "html"): SiteModel {
  const moved = new Map<string, string>();
  for (const { file, url } of model.pages) {
    if (url === NOT_FOUND_URL || isIndexPage(file) || url === "/" || url.endsWith("/index.html")) continue;
    const restyled = style === "html" ? url.replace(/\/$/, ".html") : url.replace(/\.html$/, "/");
    if (restyled !== url) moved.set(url, restyled);
  }
  return {
    ...model,
    pages: model.pages.map((page) => ({ ...page, url: moved.get(page.url) ?? page.url })),
    redirects: [
      ...model.redirects.map((redirect) => ({ ...redirect, to: moved.get(redirect.to) ?? redirect.to })),
      ...[...moved].map(([from, to]) => ({ from, to })),
    ],
  };
}

/** One site can be built from several folders, such as `docs/` and the one above it. */
export function withDialectRecordedNearby(model: SiteModel, source: string, folder: SiteFolder): SiteModel {
  const { root, boundary } = folder.bounds;
  const places = new Set([resolve(root, model.links.root), ...[...folder.named].map(dirname)]);
  for (const place of places) {
    if (isInside(dirname(place), boundary)) places.add(dirname(place));
    const file = relative(root, join(place, OWN_CONFIGURATION)).replaceAll(sep, "/");
    if (!folder.has(file)) continue;
    const recorded = peekAtConfiguration(folder, file);
    if (recorded.source === source) return inDialect(model, recorded.dialect);
  }
  return model;
}

/** A folder whose overlay names no source may have been published as a native site, by release 0.1. */
export async function withNativeAddresses(
  model: SiteModel,
  source: SiteSource,
  native: SiteSource,
  folder: SiteFolder,
): Promise<SiteModel> {
  const problem = {
    id: "config-overlay",
    severity: "info",
    message: `This file names no \`source\`, so it is laid over the ${model.label} that the folder holds.`,
    hint: `Write \`source = "${source.name}"\` to say so, or \`source = "${native.name}"\` for a native site.`,
  } as const;
  folder.diagnostics.push(diagnose(problem, folder.find(OWN_CONFIGURATION)));

  const urls = new Map(model.pages.map(({ file, url }) => [file, url]));
  const owned = [...model.pages, ...model.files].map(({ url }) => url);
  const taken = new Set(
    [...owned, ...model.redirects.map(({ from }) => from), "/", NOT_FOUND_URL].map(outputFileOf),
  );
  const redirects = (await nativePages(native, folder))
    .filter(({ url }) => !taken.has(outputFileOf(url)))
    .map(({ file, url }): Redirect => ({ from: url, to: urls.get(file) ?? "/" }));
  return { ...model, redirects: [...model.redirects, ...redirects] };
}

async function nativePages(native: SiteSource, folder: SiteFolder): Promise<SiteModel["pages"]> {
  try {
    return (await native.describe(folder.quiet())).pages;
  } catch (error) {
    // Then it was never built as a native site.
    if (error instanceof SetupError) return [];
    throw error;
  }
}
