import { preset } from "@marquetry/preset";
import type { NavEntry, SiteFolder, SiteModel, SiteSource } from "@marquetry/site-model";
import {
  dataOf,
  labelFromName,
  linkedFiles,
  oftenShows,
  publicFiles,
  readPageHeaders,
  reportMissingPages,
  sampleOf,
} from "@marquetry/source-kit";
import { vitePressAnchors } from "./anchors.ts";
import { completePage } from "./complete-page.ts";
import { componentsOf } from "./components.ts";
import { findConfiguration, PUBLIC, readConfiguration } from "./configuration.ts";
import { languagesOf } from "./locales.ts";
import { menuOf } from "./navigation.ts";
import { readEntries, writtenTitle } from "./pages.ts";
import { isProgram } from "./programmed-home.ts";
import { SidebarReader } from "./sidebar.ts";
import { colorOf, toolStylesOf } from "./styles.ts";

const NAME = "vitepress";
const HOME_PAGES = ["index.md", "en/index.md"];
const OWN_NOTATION = /^(?:outline: *(?:deep|\[\d)|<<< @\/|<!-- ?@include:|<script setup)/m;

export const vitePressSource: SiteSource = {
  name: NAME,
  detect: (folder) => folder.find(".vitepress") !== undefined || findConfiguration(folder) !== undefined,
  resembles,
  describe,
  completePage,
  anchors: vitePressAnchors,
  writer: async (site) => (await import("./writer/writer.ts")).vitePressWriter(site),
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
  const { root, file } = site;
  const written = readEntries(folder, site);
  const { settings, editions } = languagesOf(site, written);
  const home = written.find(({ page }) => page.url === "/");
  const programs = written.filter(
    (entry) => editions.some(({ prefix }) => prefix === entry.page.url) && isProgram(folder, entry),
  );
  const entries = written.filter((entry) => !programs.includes(entry));
  const pages = entries.map(({ page }) => page);
  const published = publicFiles(folder, root + PUBLIC);
  const reader = new SidebarReader(
    pages,
    [...published, ...programs.map(({ page }) => page)].map(({ url }) => url),
  );
  const isMultilingual = editions.length > 1;

  const navigation = editions.flatMap((edition): NavEntry[] => {
    const own = entries.filter(({ locale }) => locale === edition.id);
    const header = edition.settings?.header ?? settings.header ?? [];
    const { navigation: top, hasTabs } = menuOf(site, own, reader, header);
    // Without links in the header, only a row of tabs would lead from one sidebar to another.
    const tabs = hasTabs && (header.length === 0 || "hidden");
    if (edition === editions[0]) settings.tabs = tabs;
    else if (tabs !== settings.tabs) edition.settings = { ...edition.settings, tabs };
    if (isMultilingual)
      for (const member of [...top, ...own.map(({ page }) => page)]) member.edition = edition.id;
    return top;
  });
  if (file) reportMissingPages(folder, file, reader.missing);

  const toolStyles = toolStylesOf(folder, site.top);
  const title = (home && writtenTitle(home.header)) ?? labelFromName(folder.name);
  return {
    label: "VitePress site",
    settings: { title, ...settings, ...(file && colorOf(folder, toolStyles, settings.head)) },
    dialect: dialectFor(root),
    pages,
    files: [...published, ...linkedFiles(site.content, root, "/")],
    navigation,
    ...(isMultilingual && { editions }),
    programmedHome: programs[0]?.page.file,
    toolStyles,
    components: componentsOf(folder, site, pages, { title, ...settings }),
    redirects: [],
    links: { lookups: ["file", "extensionless", "url"], root, rootPrefixes: [] },
  };
}

function dialectFor(sourceRoot: string): SiteModel["dialect"] {
  const dialect = sourceRoot === "" ? undefined : preset().dialects?.find(({ name }) => name === NAME);
  return dialect ? { ...dialect, syntaxes: { ...dialect.syntaxes, [NAME]: { sourceRoot } } } : NAME;
}
