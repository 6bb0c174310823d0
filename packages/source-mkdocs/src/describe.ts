import { posix } from "node:path";
import type { SiteFile, SiteFolder, SiteModel } from "@marquetry/site-model";
import { baseOfUrl, readPageHeaders } from "@marquetry/source-kit";
import { anchorOptionsOf } from "./anchors.ts";
import { readBlogs, withBlogSections } from "./blog/read-blogs.ts";
import {
  type Configuration,
  ownConfiguration,
  readConfiguration,
} from "./configuration/read-configuration.ts";
import { publishedPaths } from "./content.ts";
import { dialectOf } from "./dialect.ts";
import { harmlessStylesheets, reportWhatIsNotRun } from "./extras.ts";
import { Languages } from "./languages.ts";
import { readProjects } from "./monorepo.ts";
import { readNavigation, withSectionPages } from "./navigation/read-navigation.ts";
import { describePage, isMarkdown, type MkDocsPage } from "./pages.ts";
import { redirectsOf } from "./redirects.ts";
import { editUrlOf, settingsOf } from "./settings.ts";

/** Describes a MkDocs folder from its configuration, pages and plugins. */
export function describe(folder: SiteFolder): SiteModel {
  const site = readConfiguration(folder);
  const languages = new Languages(site);
  const projects = readProjects(folder, site);
  const content = readContent(folder, site, languages, projects.paths);
  const { settings, pictures } = settingsOf(folder, site);
  const lang = languages.main?.replaceAll("_", "-") ?? settings.lang;
  const blogs = readBlogs(folder, site, content, lang);
  const { pages, files } = blogs;
  const listable = pages.map(({ path }) => path).filter((path) => !blogs.unlisted.has(path));
  const { entries, labels } = readNavigation(
    folder,
    site,
    { pages, files, listable, nav: projects.nav },
    languages,
  );
  reportWhatIsNotRun(site);
  return {
    label: "MkDocs site",
    settings: { ...settings, lang },
    dialect: dialectOf(site),
    pages: pages.map(({ path: _path, frontmatter: _frontmatter, ...page }) => ({
      ...page,
      title: labels.get(page.file) ?? page.title,
    })),
    files: [...files, ...pictures],
    navigation: withSectionPages(withBlogSections(entries, blogs), site, labels),
    redirects: [...redirectsOf(site, pages), ...languages.fallbacks(pages, site)],
    // MkDocs rewrites only Markdown's own links to files. All others are read by the browser.
    links: {
      lookups: ["file", "url"],
      rawHtmlLookups: ["url", "file"],
      root: site.root,
      rootPrefixes: [baseOfUrl(settings.url)?.slice(1) ?? []].flat(),
      places: content.places,
    },
    anchorOptions: anchorOptionsOf(site),
    stylesheets: harmlessStylesheets(folder, site, files),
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
    written: readPageHeaders(folder, all.filter(isMarkdown)).map((header) => ({
      ...describePage(header, placeOf(header.file) ?? "", site),
      editUrl: editUrlOf(posix.relative(site.root, header.file), site),
    })),
    files: all
      .filter((file) => !isMarkdown(file))
      .map((file) => ({ file, url: `/${placeOf(file)}`, onlyIfLinked })),
  };
}
