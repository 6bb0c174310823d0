import type { SiteFolder, SiteModel, SiteSource } from "@marquetry/site-model";
import {
  dataOf,
  isPageFile,
  listedRedirects,
  listOf,
  type Move,
  mountsOf,
  navigationFromTree,
  oftenShows,
  openingOf,
  readPageHeaders,
  reportMissingPages,
  reportUnbuilt,
  sampleOf,
  stringOf,
} from "@marquetry/source-kit";
import { mintlifyAnchors } from "./anchors.ts";
import { completePage } from "./complete-page.ts";
import { findConfiguration, readConfiguration, settingsOf } from "./configuration.ts";
import { Navigation } from "./navigation.ts";
import { Operations } from "./operations.ts";
import { describePage, importedFiles, publishedFiles } from "./pages.ts";

const SIGN =
  /^openapi: .*\b[A-Z]{3,7} \/|^import .* from ["']\/snippets\/|^sidebarTitle:[\s\S]*<(?:Note|Tip|Info|Warning|CardGroup)\b/m;
const SNIPPET_IMPORT = /^import .* from ["']\/snippets\//m;
const SNIPPETS = /^_?snippets\//;
/** Other sites may link to these. Anything else is copied only if a page does. */
const MEDIA = /\.(?:png|jpe?g|gif|webp|avif|svg|ico|mp4|webm|mp3|wav|pdf)$|^(?:llms(?:-full)?|robots)\.txt$/i;

export const mintlifySource: SiteSource = {
  name: "mintlify",
  detect: (folder) => findConfiguration(folder) !== undefined,
  resembles,
  describe,
  completePage,
  anchors: mintlifyAnchors,
};

function resembles(folder: SiteFolder): boolean {
  const { files, openings } = sampleOf(folder);
  if (oftenShows(openings, SIGN)) return true;
  // Few pages may use a snippet, so the sample can miss them.
  const pages = files.filter((file) => file.endsWith(".mdx"));
  if (!pages.some((file) => file.startsWith("snippets/"))) return false;
  const quiet = folder.quiet();
  return pages.some((file) => SNIPPET_IMPORT.test(openingOf(quiet, file)));
}

function describe(folder: SiteFolder): SiteModel {
  const file = findConfiguration(folder);
  const config = file ? readConfiguration(folder, file) : {};
  const files = publishedFiles(folder);
  const operations = new Operations(folder, files);
  const headers = readPageHeaders(
    folder,
    files.filter((path) => isPageFile(path) && !SNIPPETS.test(path)),
  );
  const written = headers.map((header) => describePage(header, operations));
  const navigation = new Navigation(written, operations);
  const listed = navigation.read(config);
  const imported = importedFiles(
    folder,
    written.map(({ page }) => page),
  );
  const own = written.filter(({ page }) => navigation.listed.has(page) || !imported.has(page.file));
  const pages = [...own.map(({ page }) => page), ...navigation.madeUp.values()];
  const moves = listOf(config.redirects)
    .map(dataOf)
    .map(({ source, destination }): Move => [stringOf(source) ?? "", stringOf(destination) ?? ""]);
  if (file) reportMissingPages(folder, file, navigation.missing);
  reportUnbuilt(folder, navigation.unread, "The pages of specifications that cannot be read here", file);
  return {
    label: "Mintlify site",
    settings: settingsOf(config, folder),
    dialect: "mintlify",
    pages,
    files: files
      .filter((path) => !isPageFile(path))
      .map((path) => ({ file: path, url: `/${path}`, onlyIfLinked: !MEDIA.test(path) })),
    navigation:
      listed.length > 0
        ? listed
        : navigationFromTree(
            own.filter(({ entry }) => entry).map(({ page }) => page),
            "",
          ),
    redirects: file ? listedRedirects(folder, file, moves, pages) : [],
    links: {
      lookups: ["file", "extensionless", "slashless", "url"],
      root: "",
      rootPrefixes: [],
      mounts: mountsOf(folder),
    },
  };
}
