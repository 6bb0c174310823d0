import { posix } from "node:path";
import type { SiteFile, SiteFolder, SiteModel } from "@marquetry/site-model";
import { baseOfUrl, readPageHeaders } from "@marquetry/source-kit";
import { anchorOptionsOf } from "./anchors.ts";
import { readBlogs } from "./blog/read-blogs.ts";
import { tagIndexesOf } from "./blog/tags.ts";
import {
  type Configuration,
  ownConfiguration,
  readConfiguration,
} from "./configuration/read-configuration.ts";
import { publishedPaths } from "./content.ts";
import { dialectOf } from "./dialect.ts";
import { editUrlOf } from "./edit-links.ts";
import { reportWhatIsNotRun } from "./extras.ts";
import { jinjaOf } from "./jinja.ts";
import { editionIdOf, editionsOf } from "./languages/editions.ts";
import { fallbacksOf } from "./languages/fallbacks.ts";
import { type Language, Languages } from "./languages/languages.ts";
import { metaReader } from "./meta.ts";
import { readProjects } from "./monorepo.ts";
import { asInTheme, withSectionPages } from "./navigation/presentation.ts";
import { readNavigation } from "./navigation/read-navigation.ts";
import { describePage, isMarkdown, type MkDocsPage } from "./pages.ts";
import { modulePagesOf } from "./python/module-pages.ts";
import { withModuleSection, withPackageEntries } from "./python/navigation.ts";
import { pythonOf } from "./python/reference.ts";
import { redirectsOf } from "./redirects.ts";
import { referencedAnchors } from "./referenced-anchors.ts";
import { langOf, settingsOf } from "./settings.ts";
import { readBlocks } from "./theme/blocks.ts";
import { overrideFiles } from "./theme/overrides.ts";
import { stylesOf } from "./theme/styles.ts";
import { programmedHomeOf, themedPages } from "./theme/themed-pages.ts";

/** Describes a MkDocs folder from its configuration, pages and plugins. */
export function describe(folder: SiteFolder): SiteModel {
  const site = readConfiguration(folder);
  const languages = new Languages(site);
  const projects = readProjects(folder, site);
  const content = readContent(folder, site, languages, projects.paths);
  const modules = modulePagesOf(folder, site);
  content.written.push(...modules.pages);
  const blogs = readBlogs(folder, site, content, langOf(languages.main));
  const fallbacks = fallbacksOf(blogs.pages, languages, blogs.unlisted);
  const pages = [...blogs.pages, ...fallbacks.pages];
  const files = [...blogs.files, ...overrideFiles(folder, site, blogs.files)];
  const listable = pages.map(({ path }) => path).filter((path) => !blogs.unlisted.has(path));
  const byFile = new Map(pages.map((page) => [page.file, page]));

  const parts = languages.all.map((language) => {
    const listed = { pages, files, listable, nav: withModuleSection(projects.nav, modules) };
    const { entries, labels } = readNavigation(folder, language, listed, languages);
    const sections = withSectionPages(withPackageEntries(entries, modules), language.site, byFile, labels);
    const own = pages
      .filter(({ path }) => languages.of(path) === language)
      .map((page) => ({ ...page, title: labels.get(page.file) ?? page.title }));
    const edition = editionIdOf(language, languages);
    const inEdition = <Member>(member: Member) => (edition ? { ...member, edition } : member);
    return {
      navigation: asInTheme(sections, language.site, byFile).map(inEdition),
      pages: themedPages(folder, language, own, sections).map(inEdition),
    };
  });

  const blocks = readBlocks(folder, languages.main.site);
  const styles = stylesOf(site, files, blocks.stylesheets);
  const settingsIn = (language: Language) =>
    settingsOf(folder, language, { languages, files, blocks, styles });
  const settings = settingsIn(languages.main);
  reportWhatIsNotRun(site);
  const anchorOptions = anchorOptionsOf(site);
  return {
    label: /\.toml$/i.test(site.file ?? "") ? "Zensical site" : "MkDocs site",
    settings,
    dialect: dialectOf(site, { anchors: () => referencedAnchors(folder, pages, anchorOptions.headings) }),
    jinja: jinjaOf(folder, site),
    python: pythonOf(site, modules.roots),
    pages: parts.flatMap((part) => part.pages),
    files,
    navigation: parts.flatMap((part) => part.navigation),
    blogs: blogs.blogs,
    tagIndexes: parts.flatMap((part) => tagIndexesOf(folder, site, pages, part.pages)),
    editions: editionsOf(languages, settings, settingsIn),
    redirects: [...redirectsOf(site, pages), ...fallbacks.redirects],
    programmedHome: programmedHomeOf(folder, site, pages),
    // MkDocs rewrites only Markdown's own links to files. All others are read by the browser.
    links: {
      lookups: ["file", "url"],
      rawHtmlLookups: ["url", "file"],
      root: site.root,
      rootPrefixes: [baseOfUrl(settings.url)?.slice(1) ?? []].flat(),
      places: content.places,
    },
    anchorOptions,
    toolStyles: styles,
  };
}

function readContent(
  folder: SiteFolder,
  site: Configuration,
  languages: Languages,
  included: Map<string, string>,
): { written: MkDocsPage[]; files: SiteFile[]; places: Record<string, string> } {
  const placeOf = (file: string) => included.get(file) ?? languages.placeOf(file.slice(site.root.length));
  const own = publishedPaths(folder, site).map((path) => site.root + path);
  const all = [...new Set([...own, ...included.keys()])].filter((file) => placeOf(file) !== undefined);
  // The top of a repository holds much that is not for publishing.
  const onlyIfLinked = site.root === "" && ownConfiguration(folder) !== undefined;
  const places = all.map((file) => [file, site.root + placeOf(file)]);
  return {
    places: Object.fromEntries(places.filter(([file, place]) => file !== place)),
    written: readPageHeaders(folder, all.filter(isMarkdown))
      .map(metaReader(folder, site))
      .map((header) => ({
        ...describePage(header, placeOf(header.file) ?? "", site),
        editUrl: editUrlOf(posix.relative(site.root, header.file), site),
      })),
    files: all
      .filter((file) => !isMarkdown(file))
      .map((file) => ({ file, url: `/${placeOf(file)}`, onlyIfLinked })),
  };
}
