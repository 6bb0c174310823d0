import { preset } from "@marquetry/preset";
import type { NavEntry, SiteFolder, SiteModel, SitePage, SiteSource } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  folderOf,
  labelFromName,
  linkedFiles,
  nameOf,
  navigationFromTree,
  oftenShows,
  type PageHeader,
  publicFiles,
  readPageHeaders,
  reportMissingPages,
  reportUnbuilt,
  sampleOf,
  stemOf,
  stringOf,
  textField,
} from "@marquetry/source-kit";
import { vitePressAnchors } from "./anchors.ts";
import { type Configuration, findConfiguration, readConfiguration } from "./configuration.ts";
import { navigationOf } from "./navigation.ts";
import { pageUrl, rewriterOf } from "./urls.ts";

const NAME = "vitepress";
const PUBLIC = "public/";
const HOME_PAGES = ["index.md", "en/index.md"];
const OWN_NOTATION = /^(?:outline: *(?:deep|\[\d)|<<< @\/|<!-- ?@include:|<script setup)/m;
const ROUTE_PARAMETER = /\[\w+\]/;

export const vitePressSource: SiteSource = {
  name: NAME,
  detect: (folder) => folder.find(".vitepress") !== undefined || findConfiguration(folder) !== undefined,
  resembles,
  describe,
  anchors: vitePressAnchors,
};

/** VitePress needs no configuration, but its home page is like no other tool's. */
function resembles(folder: SiteFolder): boolean {
  const { files, openings } = sampleOf(folder);
  const isHome = (file: string): boolean => {
    const { layout, hero } = readPageHeaders(folder.quiet(), [file])[0]?.frontmatter ?? {};
    return layout === "home" && ["name", "text", "tagline"].some((key) => key in dataOf(hero));
  };
  return (
    HOME_PAGES.some((file) => files.includes(file) && isHome(file)) || oftenShows(openings, OWN_NOTATION)
  );
}

async function describe(folder: SiteFolder): Promise<SiteModel> {
  const site = await readConfiguration(folder);
  const { root } = site;
  const content = folder.list(root).filter((file) => !file.startsWith(root + PUBLIC));
  const headers = readPageHeaders(folder, pageFilesAmong(content, site, folder));
  const rewrite = rewriterOf(site.config.rewrites);
  const pages = headers.map((header): SitePage => {
    const path = header.file.slice(root.length);
    const relativePath = rewrite(path);
    const title = titleOf(header, path);
    const editUrl = editUrlOf(site, { filePath: path, relativePath, title, frontmatter: header.frontmatter });
    return { file: header.file, url: pageUrl(relativePath), title, editUrl };
  });
  const home = headers[pages.findIndex(({ url }) => url === "/")];
  return {
    label: "VitePress site",
    settings: { title: (home && writtenTitle(home)) ?? labelFromName(folder.name), ...site.settings },
    dialect: dialectFor(root),
    pages,
    files: [...publicFiles(folder, root + PUBLIC), ...linkedFiles(content, root, "/")],
    navigation: menuOf(site, pages, folder),
    redirects: [],
    links: { lookups: ["file", "extensionless", "url"], root, rootPrefixes: [] },
  };
}

function editUrlOf({ theme }: Configuration, page: Data & { filePath: string }): string | undefined {
  const { pattern } = dataOf(theme.editLink);
  if (typeof pattern === "function") return stringOf(pattern(page));
  return stringOf(pattern)?.replace(":path", () => encodeURI(page.filePath));
}

function pageFilesAmong(files: string[], { root, excluded }: Configuration, folder: SiteFolder): string[] {
  const globs = excluded.map((pattern) => new Bun.Glob(pattern.replace(/^\.\//, "")));
  const written = files.filter(
    (file) => /\.md$/i.test(file) && !globs.some((glob) => glob.match(file.slice(root.length))),
  );
  reportUnbuilt(
    folder,
    written.filter((file) => ROUTE_PARAMETER.test(file)),
    "Dynamic routes",
  );
  return written.filter((file) => !ROUTE_PARAMETER.test(file));
}

function writtenTitle(header: PageHeader): string | undefined {
  return textField(header, "title") ?? header.heading ?? stringOf(dataOf(header.frontmatter.hero).name);
}

function titleOf(header: PageHeader, path: string): string {
  const name = stemOf(path) === "index" ? nameOf(folderOf(path).slice(0, -1)) || "Home" : stemOf(path);
  return writtenTitle(header) ?? labelFromName(name);
}

function dialectFor(sourceRoot: string): SiteModel["dialect"] {
  const dialect = sourceRoot === "" ? undefined : preset().dialects?.find(({ name }) => name === NAME);
  return dialect ? { ...dialect, syntaxes: { ...dialect.syntaxes, [NAME]: { sourceRoot } } } : NAME;
}

function menuOf(site: Configuration, pages: SitePage[], folder: SiteFolder): NavEntry[] {
  const { theme, root, file } = site;
  const missing: string[] = [];
  const listed = navigationOf(theme, pages, (link) => missing.push(link));
  if (file) reportMissingPages(folder, file, missing);
  if (listed.length > 0 && !site.lacksEntries()) return listed;
  const shown = new Set(filesIn(listed));
  const rest = pages.filter((page) => !shown.has(page.file));
  return [...listed, ...navigationFromTree(rest, root)];
}

function filesIn(entries: NavEntry[]): (string | undefined)[] {
  return entries.flatMap(({ page, children }) => [page, ...filesIn(children)]);
}
