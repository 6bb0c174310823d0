import { posix } from "node:path";
import type { SiteFile, SiteFolder, SiteModel, SiteSettings } from "@marquetry/site-model";
import {
  isIndexPage,
  isPageFile,
  NOT_FOUND_URL,
  OWN_CONFIGURATION,
  outputFileOf,
  repoUrlOf,
  stylesheetsAmong,
} from "@marquetry/source-kit";
import { oldUrlOf } from "./redirects.ts";

/** Another tool's site, in which each key of `marquetry.toml` wins. */
export function withOverlay(model: SiteModel, overlay: SiteSettings, folder: SiteFolder): SiteModel {
  const configuration = folder.find(OWN_CONFIGURATION);
  const published = model.files.filter(({ file }) => file !== configuration);
  const files = [...published, ...filesNamedBy(overlay, published, folder)];
  const stylesheets = overlay.stylesheets && stylesheetsAmong(files, overlay.stylesheets, folder);
  const settings = { ...model.settings, ...overlay };
  // It says whose folder this is, which no copy of the site inherits.
  delete settings.source;
  if (overlay.redirects) settings.redirects = { ...model.settings.redirects, ...overlay.redirects };
  // The tool's base path belongs to the tool's address.
  if (overlay.url !== undefined && overlay.base === undefined) settings.base = undefined;
  const movesEdits = overlay.edit_url !== undefined || movesRepository(model, overlay);
  if (movesEdits) settings.edit_url = overlay.edit_url;
  const redirected = new Set(
    Object.keys(overlay.redirects ?? {})
      .flatMap((from) => oldUrlOf(from) ?? [])
      .map(outputFileOf),
  );
  const overlaid: SiteModel = {
    ...inDialect(model, overlay.dialect),
    settings,
    files,
    pages: model.pages.map((page) => (movesEdits && page.editUrl ? { ...page, editUrl: undefined } : page)),
    redirects: model.redirects.filter(({ from }) => !redirected.has(outputFileOf(from))),
    stylesheets: stylesheets ?? model.stylesheets,
    ownTemplates: model.ownTemplates ?? (overlay.theme || overlay.layout ? "maybe" : undefined),
  };
  return overlay.urls ? inUrlStyle(overlaid, overlay.urls) : overlaid;
}

/** The tool's edit links lead to the tool's repository and branch. */
function movesRepository({ settings: tool, pages }: SiteModel, { repo, branch }: SiteSettings): boolean {
  const addressOf = (name: string) => repoUrlOf(name)?.replace(/(?:\.git)?\/?$/, "");
  const hasEditLinks = typeof tool.edit_url === "string" || pages.some(({ editUrl }) => editUrl);
  if (branch !== undefined) return true;
  if (repo === undefined) return false;
  return tool.repo === undefined ? !hasEditLinks : addressOf(repo) !== addressOf(tool.repo);
}

/** A stylesheet or picture may lie beside the overlay or in `static/`, where the tool does not look. */
function filesNamedBy(overlay: SiteSettings, published: SiteFile[], folder: SiteFolder): SiteFile[] {
  const names = [...(overlay.stylesheets ?? []), overlay.logo, overlay.favicon, overlay.image];
  const paths = names.flatMap((name) => (name ? posix.normalize(name).replace(/^\//, "") : []));
  return [...new Set(paths)].flatMap((path) => {
    if (path.startsWith("../") || isPageFile(path)) return [];
    if (published.some(({ file, url }) => file === path || url === `/${path}`)) return [];
    const file = [`static/${path}`, path].find((candidate) => folder.has(candidate));
    return file === undefined ? [] : { file, url: `/${file.replace(/^static\//, "")}` };
  });
}

/** The tool's own dialect keeps the tuning of the tool's configuration. */
export function inDialect(model: SiteModel, dialect: string | undefined): SiteModel {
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
