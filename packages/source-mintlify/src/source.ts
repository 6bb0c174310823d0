import type { SiteFolder, SiteModel, SiteSource } from "@marquetry/site-model";
import {
  dataOf,
  isPageFile,
  listedPatterns,
  listedRedirects,
  listOf,
  type Move,
  mountsOf,
  navigationFromTree,
  oftenShows,
  openingOf,
  readPageHeaders,
  reportMissingPages,
  sampleOf,
  stringOf,
  UNLISTED,
} from "@marquetry/source-kit";
import { mintlifyAnchors } from "./anchors.ts";
import { completePage } from "./complete-page.ts";
import { findConfiguration, readConfiguration, settingsOf } from "./configuration.ts";
import { divisionsOf, navigationOfOlder, outsideChoicesOf, placeInEditions } from "./editions.ts";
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
  writer: async () => (await import("./writer/writer.ts")).mintlifyWriter,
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
  const written = headers.map((header) => describePage(header, operations, dataOf(config.api)));
  const navigation = new Navigation(written, operations, dataOf(config.api));
  const { operationPages } = navigation;
  const top = Array.isArray(config.navigation) ? navigationOfOlder(config) : dataOf(config.navigation);
  const divisions = divisionsOf(top).map((division) => ({
    ...division,
    ...navigation.read(division, dataOf(config.api).openapi ?? config.openapi),
  }));
  const listed = divisions.flatMap(({ entries }) => entries);
  const imported = importedFiles(
    folder,
    written.map(({ page }) => page),
  );
  const own = written.filter(({ page }) => navigation.listed.has(page) || !imported.has(page.file));
  const pages = [...own.map(({ page }) => page), ...operationPages.pages];
  const editions = placeInEditions(pages, divisions);
  if (listed.length > 0 && dataOf(config.seo).indexing !== "all") {
    for (const { page } of own) if (!navigation.shown.has(page)) page.listing = UNLISTED;
  }
  const settings = settingsOf(config, folder);
  const header = [...outsideChoicesOf(top), ...(settings.header ?? [])];
  const moves = listOf(config.redirects)
    .map(dataOf)
    .map(({ source, destination }): Move => [stringOf(source) ?? "", stringOf(destination) ?? ""]);
  const moved = file ? listedRedirects(folder, file, moves, pages) : [];
  if (file) reportMissingPages(folder, file, navigation.missing);
  return {
    label: "Mintlify site",
    settings: {
      ...settings,
      ...(header.length > 0 && { header }),
      ...(editions.length === 1 && editions[0]?.settings),
      lang: editions[0]?.language?.lang,
    },
    editions: editions.length > 1 ? editions : undefined,
    toolStyles: {
      files: files.filter((path) => /\.css$/i.test(path)),
      dark: ".dark",
      content: ["#content-area", "#content", ".mdx-content", ".prose"],
    },
    dialect: "mintlify",
    components: { framework: "react", aliases: { "/": "" }, tailwind: true },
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
    apiReferences: operationPages.references.map((reference) => ({ ...reference, namedIn: file })),
    redirects: [
      ...moved,
      ...operationPages.redirects().filter(({ from }) => !moved.some((move) => move.from === from)),
    ],
    redirectPatterns: listedPatterns(moves),
    links: {
      lookups: ["file", "extensionless", "slashless", "url"],
      root: "",
      rootPrefixes: [],
      mounts: mountsOf(folder),
    },
  };
}
