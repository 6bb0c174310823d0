import type {
  Edition,
  Redirect,
  SiteFolder,
  SiteModel,
  SitePage,
  SiteSettings,
  SiteSource,
} from "@marquetry/site-model";
import {
  dataOf,
  draftsAmong,
  isPageFile,
  linkedFiles,
  listedPatterns,
  listedRedirects,
  nameOf,
  oftenShows,
  programNamed,
  publicFiles,
  readPageHeaders,
  reportUnbuilt,
  sampleOf,
} from "@marquetry/source-kit";
import { starlightAnchors } from "./anchors.ts";
import { apiReferencesOf } from "./api-references.ts";
import { blogLinksOf, blogsOf } from "./blog.ts";
import { completePage } from "./complete-page.ts";
import { componentsOf } from "./components.ts";
import { CONFIGURATION, type Configuration, DOCS, isDocsFolder, readConfiguration } from "./configuration.ts";
import { type Part, partsOf } from "./editions.ts";
import { entryOf, fallbacksOf } from "./entries.ts";
import { navigationOf } from "./navigation.ts";
import { settingsOf, toolStylesOf } from "./settings.ts";

const PROGRAM = /\.mdoc$|(?:^|\/)pages\/.*\.astro$/;
const HOME_PROGRAM = /^pages\/(?:\[[.\w]+\]\/)?index\.(?:astro|mdx?|html)$/;

export const starlightSource: SiteSource = {
  name: "starlight",
  detect(folder) {
    const file = programNamed(folder, CONFIGURATION);
    return file !== undefined && /starlight/.test(folder.quiet().readText(file) ?? "");
  },
  resembles(folder) {
    const { files, openings } = sampleOf(folder);
    const hasDocs = isDocsFolder(folder) || files.some((file) => file.startsWith(DOCS) && isPageFile(file));
    return hasDocs || oftenShows(openings, /^import .* from ["']@astrojs\/starlight/m);
  },
  describe,
  completePage,
  anchors: starlightAnchors,
  writer: async (site) => (await import("./writer/writer.ts")).starlightWriter(site),
};

async function describe(folder: SiteFolder): Promise<SiteModel> {
  const site = await readConfiguration(folder);
  const { file, root, sources } = site;
  const content = folder.list(root).filter((path) => !path.startsWith(site.publicFolder));
  const headers = readPageHeaders(
    folder,
    content.filter((path) => isPageFile(path) && !nameOf(path).startsWith("_")),
  );
  const drafts = draftsAmong(headers);
  const parts = partsOf(folder, site);
  const written = headers
    .filter((header) => !drafts.has(header.file))
    .map((header) => entryOf(header, site, parts));
  const entries = [...written, ...fallbacksOf(written, parts, { ...site, files: new Set(content) })];
  const blogs = blogsOf(site, parts, entries, headers);
  const pages = entries.map(({ page }) => page);

  const assets = folder.list(sources).filter((path) => !path.startsWith(`${sources}content/docs/`));
  const hasHome = pages.some(({ url }) => url === "/" || url === parts[0].edition.prefix);
  const programmedHome = assets.find((path) => !hasHome && HOME_PROGRAM.test(path.slice(sources.length)));
  const unbuilt = [...content, ...assets].filter((path) => PROGRAM.test(path) && path !== programmedHome);
  reportUnbuilt(folder, unbuilt, "Astro and Markdoc pages");

  const published = publicFiles(folder, site.publicFolder);
  const urls = new Set([...pages, ...published, ...blogs].map(({ url }) => url));
  if (programmedHome) urls.add("/");
  const toolStyles = toolStylesOf(folder, site);
  const headerOf = (part: Part): SiteSettings =>
    blogs.length > 0 ? { header: blogLinksOf(site, part) } : {};
  const editionOf = (part: Part): Edition =>
    blogs.length > 0 && part.locale !== parts[0].locale
      ? { ...part.edition, settings: { ...part.edition.settings, ...headerOf(part) } }
      : part.edition;
  return {
    label: "Starlight site",
    settings: { ...settingsOf(folder, site, toolStyles), ...headerOf(parts[0]) },
    dialect: "starlight",
    pages,
    files: [...published, ...linkedFiles(content, root, "/"), ...linkedFiles(assets, sources, "/_astro/")],
    navigation: navigationOf(folder, site, { parts, entries, urls }),
    ...(parts.length > 1 && { editions: parts.map(editionOf) }),
    blogs,
    apiReferences: apiReferencesOf(site, parts.length > 1 ? parts[0].edition.id : undefined),
    programmedHome,
    toolStyles,
    components: componentsOf(folder, site, content),
    redirects: [
      ...(file ? listedRedirects(folder, file, site.moves, pages) : []),
      ...htmlFilesOf(site, pages),
    ],
    redirectPatterns: listedPatterns(site.moves),
    links: { lookups: ["url", "file", "slashless"], root, rootPrefixes: ["public/"] },
  };
}

/** With `build.format`, Astro may have written `a.html` where we write `a/`. */
function htmlFilesOf({ astro }: Configuration, pages: SitePage[]): Redirect[] {
  if ((dataOf(astro.build).format ?? "directory") === "directory") return [];
  return pages
    .filter(({ url }) => /.\/$/.test(url))
    .map(({ url }) => ({ from: `${url.slice(0, -1)}.html`, to: url }));
}
