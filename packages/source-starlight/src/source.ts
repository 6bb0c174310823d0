import { githubAnchors } from "@marquetry/core/kit";
import type { NavEntry, Redirect, SiteFolder, SiteModel, SiteSource } from "@marquetry/site-model";
import {
  dataOf,
  draftsAmong,
  folderUrlOf,
  isPageFile,
  labelFromName,
  linkedFiles,
  listedPatterns,
  listedRedirects,
  NOT_FOUND_URL,
  nameOf,
  numberOf,
  oftenShows,
  type PageHeader,
  programNamed,
  publicFiles,
  readPageHeaders,
  reportMissingPages,
  reportUnbuilt,
  sampleOf,
  stemOf,
  stringOf,
  textField,
  withoutPageExtension,
} from "@marquetry/source-kit";
import { slug } from "github-slugger";
import { completePage } from "./complete-page.ts";
import {
  CONFIGURATION,
  type Configuration,
  DOCS,
  isDocsFolder,
  type Locale,
  readConfiguration,
} from "./configuration.ts";
import { type Entry, Sidebar } from "./sidebar.ts";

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
  anchors: githubAnchors,
};

type LocaleEntry = Entry & { locale: Locale };

async function describe(folder: SiteFolder): Promise<SiteModel> {
  const site = await readConfiguration(folder);
  const { file, root, sources, locales } = site;
  const content = folder.list(root).filter((path) => !path.startsWith(site.publicFolder));
  const headers = readPageHeaders(
    folder,
    content.filter((path) => isPageFile(path) && !nameOf(path).startsWith("_")),
  );
  const drafts = draftsAmong(headers);
  const entries = headers.filter((header) => !drafts.has(header.file)).map((header) => entryOf(header, site));
  const pages = entries.map(({ page }) => page);
  const assets = folder.list(sources).filter((path) => !path.startsWith(`${sources}content/docs/`));
  reportUnbuilt(
    folder,
    [...content, ...assets].filter((path) => /\.mdoc$|(?:^|\/)pages\/.*\.astro$/.test(path)),
    "Astro and Markdoc pages",
  );
  const originals = entries.filter(({ locale, page }) => locale === locales[0] && page.url !== NOT_FOUND_URL);
  // A page that has no translation shows in the default language.
  const fallbacks = locales
    .slice(1)
    .flatMap(({ prefix }) =>
      originals.map(({ url, page }): Redirect => ({ from: folderUrlOf(prefix, url), to: page.url })),
    );
  return {
    label: "Starlight site",
    settings: site.settings,
    dialect: "starlight",
    pages,
    files: [
      ...publicFiles(folder, site.publicFolder),
      ...linkedFiles(content, root, "/"),
      ...linkedFiles(assets, sources, "/_astro/"),
    ],
    navigation: navigationOf(folder, site, entries),
    redirects: [...(file ? listedRedirects(folder, file, site.moves, pages) : []), ...fallbacks],
    redirectPatterns: listedPatterns(site.moves),
    links: { lookups: ["url", "file", "slashless"], root, rootPrefixes: ["public/"] },
  };
}

function entryOf(header: PageHeader, { root, locales }: Configuration): LocaleEntry {
  const path = header.file.slice(root.length);
  const id =
    textField(header, "slug") ?? withoutPageExtension(path).replace(/[^/]+/g, (segment) => slug(segment));
  const url = id === "404" ? NOT_FOUND_URL : folderUrlOf(id.replace(/(?:^|\/)index$/, ""));
  const own = locales.find(({ prefix }) => prefix && url.startsWith(`/${prefix}`));
  const locale = own ?? locales.find(({ prefix }) => prefix === "") ?? locales[0];
  const prefix = own?.prefix ?? "";
  const title = textField(header, "title") ?? header.heading ?? labelFromName(stemOf(path));
  const sidebar = dataOf(header.frontmatter.sidebar);
  return {
    page: { file: header.file, url, title, description: textField(header, "description"), lang: locale.lang },
    locale,
    path: path.toLowerCase().startsWith(prefix) ? path.slice(prefix.length) : path,
    url: url.slice(prefix.length),
    label: stringOf(sidebar.label) ?? title,
    order: numberOf(sidebar.order) ?? Number.MAX_SAFE_INTEGER,
    hidden: sidebar.hidden === true || /(?:^|\/)404$/.test(id),
  };
}

/** Each further language is a group at the end. */
function navigationOf(folder: SiteFolder, site: Configuration, entries: LocaleEntry[]): NavEntry[] {
  const { file, sidebar: items } = site;
  return site.locales.flatMap((locale, index): NavEntry[] => {
    const sidebar = new Sidebar(
      entries.filter((entry) => entry.locale === locale),
      locale,
    );
    const children = [
      ...sidebar.listed(items ?? []),
      ...(site.lacksEntries() || !items ? sidebar.rest() : []),
    ];
    if (index > 0) return children.length > 0 ? [{ kind: "item", label: locale.label, children }] : [];
    if (file) reportMissingPages(folder, file, sidebar.missing);
    reportUnbuilt(folder, sidebar.unbuilt, "Pages that the sidebar links to", file);
    return children;
  });
}
