import { diagnose, githubAnchors } from "@marquetry/core/kit";
import type { SiteFolder, SiteModel, SiteSettings, SiteSource } from "@marquetry/site-model";
import {
  draftsAmong,
  findNavigationFile,
  folderOf,
  hasNativeLayout,
  isIndexPage,
  labelFromName,
  nameOf,
  nativeUrl,
  navigationFromTree,
  navigationWithout,
  OWN_CONFIGURATION,
  outputFileOf,
  type PageHeader,
  publishingOf,
  readFolderLayout,
  readNavigationFile,
  readPageHeaders,
  readSettings,
  readShortcodes,
  stemOf,
  stylesheetsAmong,
  type TreePage,
  textField,
} from "@marquetry/source-kit";
import { withoutBanner } from "./banner.ts";

export const nativeSource: SiteSource = {
  name: "marquetry",
  detect: (folder) => folder.find(OWN_CONFIGURATION) !== undefined && hasNativeLayout(folder),
  fallback: "configured",
  describe: (folder) => describe(folder, folder.find(OWN_CONFIGURATION)),
  anchors: githubAnchors,
};

/** A folder with no marker file is a native site in which everything is left at its default. */
export const bareSource: SiteSource = {
  name: "markdown",
  detect: () => false,
  fallback: "plain",
  describe: (folder) => describe(folder, undefined),
  anchors: githubAnchors,
};

function describe(folder: SiteFolder, configuration: string | undefined): SiteModel {
  const certainty = configuration ? "surely" : "maybe";
  const settings: SiteSettings = configuration ? readSettings(folder, configuration) : {};
  const { root, pages: pageFiles, files, links } = readFolderLayout(folder, configuration !== undefined);
  const navigationFile = findNavigationFile(folder, root, pageFiles);
  const headers = readPageHeaders(
    folder,
    pageFiles.filter((file) => file !== navigationFile?.file),
  );
  const drafts = draftsAmong(headers);
  const written = withoutBanner(headers, root).map((header) => describePage(header, root, settings.urls));
  const pages = written.filter(({ file }) => !drafts.has(file));
  keepReadmesApart(folder, pages, root, settings.urls);
  const home =
    headers[written.findIndex(({ url, file }) => outputFileOf(url) === "index.html" && !drafts.has(file))];
  return {
    label: configuration ? "Marquetry site" : "folder of Markdown",
    settings: { title: (home && writtenTitle(home)) ?? labelFromName(folder.name), ...settings },
    dialect: settings.dialect,
    pages,
    files,
    navigation: navigationFile
      ? navigationWithout(drafts, readNavigationFile(folder, navigationFile, root, written))
      : navigationFromTree(pages, root),
    redirects: [],
    links,
    stylesheets: stylesheetsAmong(files, settings.stylesheets ?? [], folder),
    shortcodes: readShortcodes(folder, "shortcodes/"),
    ownTemplates: certainty,
    ownDirectives: certainty,
  };
}

const writtenTitle = (header: PageHeader) => textField(header, "title") ?? header.heading;

export function nativeTitle(header: PageHeader, root: string): string {
  const path = header.file.slice(root.length);
  const name = isIndexPage(path) ? nameOf(folderOf(path).slice(0, -1)) || "Home" : stemOf(path);
  return writtenTitle(header) ?? labelFromName(name);
}

function describePage(header: PageHeader, root: string, style: SiteSettings["urls"]): TreePage {
  const path = header.file.slice(root.length);
  const order = Number(textField(header, "order"));
  return {
    file: header.file,
    url: nativeUrl(path, textField(header, "slug") ?? textField(header, "nav"), style),
    title: nativeTitle(header, root),
    order: Number.isFinite(order) ? order : undefined,
    ...publishingOf(header),
  };
}

/** Many folders have an index for the site and a README for the repository. Both are built. */
function keepReadmesApart(
  folder: SiteFolder,
  pages: TreePage[],
  root: string,
  style: SiteSettings["urls"],
): void {
  const isReadme = (page: TreePage) => stemOf(page.file).toLowerCase() === "readme";
  const indexes = pages.filter((page) => isIndexPage(page.file) && !isReadme(page));
  const indexUrls = new Set(indexes.map((page) => page.url));
  for (const page of pages) {
    if (!isReadme(page) || !indexUrls.has(page.url)) continue;
    page.url = nativeUrl(page.file.slice(root.length), "readme", style);
    const message = `The folder has an index page too, so this page is at \`${page.url}\`.`;
    const hint = "Set `slug` in its front matter to choose another address.";
    folder.diagnostics.push(diagnose({ id: "readme-moved", severity: "info", message, hint }, page.file));
  }
}
