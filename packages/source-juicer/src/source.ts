import { githubAnchors } from "@marquetry/core/kit";
import type { Redirect, SiteFile, SiteFolder, SiteModel, SiteSource } from "@marquetry/site-model";
import {
  folderOf,
  isPageFile,
  nameOf,
  nativeFieldsOf,
  navigationAsMarked,
  readPageHeaders,
  textField,
} from "@marquetry/source-kit";
import { type Configuration, readConfiguration } from "./configuration.ts";
import { listedNavigation, sortedTree } from "./navigation.ts";
import { type JuicerPage, publishedPages } from "./pages.ts";
import { juicerShortcodes, themeFolders } from "./themes.ts";
import { aliasUrl, folderUrl } from "./urls.ts";

const CONFIGURATION = "site.toml";

export const juicerSource: SiteSource = {
  name: "juicer",
  detect: (folder) => folder.find(CONFIGURATION) !== undefined,
  describe,
  anchors: githubAnchors,
};

function describe(folder: SiteFolder): SiteModel {
  const site = readConfiguration(folder, folder.find(CONFIGURATION) ?? CONFIGURATION);
  const { root, content } = findContent(folder, site);
  const pages = publishedPages(readPageHeaders(folder, content.filter(isPageFile)), root, site);
  const navigation = site.nav ? listedNavigation(site.nav, pages, root, site) : sortedTree(pages, root, site);
  const themes = themeFolders(folder, site);
  const beside = content
    .filter((file) => !isPageFile(file))
    .map((file) => ({
      file,
      url: folderUrl(folderOf(file.slice(root.length)), site) + nameOf(file),
      onlyIfLinked: root === "",
    }));
  // A theme's files are mostly its own styles, which are not used here.
  const ofThemes = themes.flatMap((theme) => staticFiles(folder, `${theme}static/`, true));
  const { title, description, repoURL: repo, baseURL, defaultLanguage: lang } = site;
  // Without a base, links are relative and the site works under any path.
  const base = baseURL === "/" ? undefined : baseURL;
  return {
    label: "Juicer site",
    settings: { title, description, repo, base, lang },
    dialect: "juicer",
    pages: pages.map(({ file, url, title, header }) => {
      const summary = textField(header, "summary");
      return { file, url, title, ...(summary ? { description: summary } : {}), ...nativeFieldsOf(header) };
    }),
    files: [...(site.staticDir ? staticFiles(folder, site.staticDir, false) : []), ...beside, ...ofThemes],
    navigation: navigationAsMarked(
      navigation,
      pages.map(({ header }) => header),
    ),
    redirects: pages.flatMap(aliasesOf),
    links: { lookups: ["url", "file"], root, rootPrefixes: [] },
    shortcodes: juicerShortcodes(folder, site.shortcodeDir, themes),
    headingShift: site.headingShift,
  };
}

/** Without a content folder, the pages are in the site's own, as in Juicer's `simple` preset. */
function findContent(folder: SiteFolder, site: Configuration): { root: string; content: string[] } {
  const inContent = folder.list(site.contentDir);
  const root = inContent.some(isPageFile) ? site.contentDir : "";
  const { staticDir, shortcodeDir, themeDir, layoutDir, partialDir, dataDir, publicDir } = site;
  const others = [staticDir, shortcodeDir, themeDir, layoutDir, partialDir, dataDir, publicDir];
  const excluded = [...site.excludeDirs, ...others].filter((path) => !root.startsWith(path));
  const files = root === site.contentDir ? inContent : folder.list();
  return { root, content: files.filter((file) => !excluded.some((path) => file.startsWith(path))) };
}

function staticFiles(folder: SiteFolder, directory: string, onlyIfLinked: boolean): SiteFile[] {
  return folder
    .list(directory)
    .map((file) => ({ file, url: `/${file.slice(directory.length)}`, onlyIfLinked }));
}

function aliasesOf({ header, url }: JuicerPage): Redirect[] {
  const aliases = [header.frontmatter.aliases].flat().filter((alias) => typeof alias === "string");
  return aliases.map((alias) => ({ from: aliasUrl(alias), to: url }));
}
