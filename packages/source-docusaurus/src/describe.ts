import { isDeepStrictEqual } from "node:util";
import type {
  Edition,
  LinkLookup,
  SiteFolder,
  SiteModel,
  SitePage,
  SiteSettings,
} from "@marquetry/site-model";
import { dataOf, mountsOf, publicFiles, stringOf, stringsOf } from "@marquetry/source-kit";
import ignore from "ignore";
import { type Configuration, configurationFor, readConfiguration } from "./configuration.ts";
import { publishingSettings } from "./furniture/settings.ts";
import { colorsOf, toolStylesOf } from "./furniture/styles.ts";
import { type LanguageContent, languageContent } from "./language-content.ts";
import { localesOf } from "./locales.ts";
import { dropRepeats, withNotesOnly } from "./notes.ts";
import { ownComponentsOf } from "./own-components.ts";
import { pluginOptions, presetOptions } from "./plugins.ts";

export async function describe(folder: SiteFolder): Promise<SiteModel> {
  const site = await readConfiguration(folder);
  const { file, staticFolders } = site;
  const publishing = publishingSettings(folder, site);
  const [defaultLocale, ...otherLocales] = localesOf(folder, site);
  const main = await languageContent(folder, site, defaultLocale);
  const languages = [main];
  for (const locale of otherLocales)
    languages.push(await languageContent(folder, await configurationFor(folder, site, locale.name), locale));

  const pages = languages.flatMap((language) => language.pages);
  const programmedHome = pages.some(({ url }) => url === "/") ? undefined : main.programmedHome;
  const toolStyles = withNotesOnly(folder, () => toolStylesOf(folder, site));
  withNotesOnly(folder, () => leaveOutOfSitemap(site, pages));
  const { tabs, navigation } = sidebarsOf(languages, pages);
  const settings: SiteSettings = {
    ...publishing,
    ...main.editions[0]?.settings,
    ...withNotesOnly(folder, () => colorsOf(folder, site, toolStyles)),
    ...(tabs && { tabs }),
  };
  const editions = languages
    .flatMap((language) => language.editions)
    .filter(({ id }) => programmedHome !== undefined || pages.some(({ edition }) => edition === id))
    .map((edition) => withOwnSettingsOnly(edition, settings));
  const isPlain = editions.length <= 1;
  if (isPlain) for (const member of [...pages, ...navigation]) delete member.edition;
  dropRepeats(folder);
  return {
    label: "Docusaurus site",
    settings,
    dialect: "docusaurus",
    components: ownComponentsOf(folder, site),
    pages,
    files: [
      ...staticFolders.flatMap((path) => publicFiles(folder, path)),
      ...languages.flatMap(({ files }) => files),
    ],
    navigation,
    ...(!isPlain && { editions }),
    blogs: languages.flatMap(({ blogs = [] }) => blogs),
    apiReferences: main.docs.flatMap(({ apiReferences }) => apiReferences),
    tagIndexes: languages.flatMap(({ tagIndexes = [] }) => tagIndexes),
    redirects: languages.flatMap(({ redirects }) => redirects),
    ...(programmedHome && { programmedHome }),
    ...(toolStyles.files.length > 0 && { toolStyles }),
    links: {
      lookups: lookupsOf(site),
      root: main.docs[0]?.set.root ?? "",
      rootPrefixes: ["static/"],
      ...(otherLocales.length > 0 && { filePrefixes: otherLocales.map(({ name }) => `/${name}/`) }),
      mounts: file ? [] : mountsOf(folder),
    },
  };
}

/** Several sidebars are tabs, which show as a row only if no navbar leads to them. A sole one is the whole menu. */
function sidebarsOf(
  languages: LanguageContent[],
  pages: SitePage[],
): Pick<SiteModel, "navigation"> & Pick<SiteSettings, "tabs"> {
  const all = languages.flatMap(({ navigation }) => navigation);
  if (new Set(all.map(({ edition }) => edition)).size < all.length) {
    const hasLinks = languages[0]?.editions[0]?.settings.header !== undefined;
    return { tabs: hasLinks ? "hidden" : true, navigation: all };
  }
  for (const { furniture } of pages) if (furniture?.sidebar) delete furniture.sidebar;
  const navigation = all.flatMap((tab) =>
    tab.kind === "section" ? tab.children.map((entry) => ({ ...entry, edition: tab.edition })) : tab,
  );
  return { navigation };
}

/** What an edition shares with the site is left to the site, where `marquetry.toml` can change it. */
function withOwnSettingsOnly(edition: Edition, site: SiteSettings): Edition {
  const own = Object.entries(edition.settings ?? {}).filter(
    ([key, value]) => !isDeepStrictEqual(value, site[key as keyof SiteSettings]),
  );
  return { ...edition, settings: own.length > 0 ? Object.fromEntries(own) : undefined };
}

function lookupsOf({ file, config }: Configuration): LinkLookup[] {
  const byUrl: LinkLookup[] = config.trailingSlash === true ? ["url", "slashless"] : ["slashless", "url"];
  // Without a configuration the docs may have been at the top, as links such as `/intro` then show.
  return ["file", ...byUrl, "rooted", ...(file ? [] : ["extensionless" as const])];
}

/** The patterns are for addresses with the base. */
function leaveOutOfSitemap({ config }: Configuration, pages: SitePage[]): void {
  const options = [dataOf(presetOptions(config, "sitemap")), ...pluginOptions(config, "sitemap")];
  const patterns = options.flatMap(({ ignorePatterns }) => stringsOf(ignorePatterns));
  if (patterns.length === 0) return;
  const ignored = ignore({ allowRelativePaths: true }).add(
    patterns.map((glob) => glob.replace(/\/\*\*$/, "")),
  );
  const base = stringOf(config.baseUrl) ?? "/";
  for (const page of pages) {
    const path = (base + page.url.slice(1)).slice(1);
    if (path && ignored.ignores(path)) page.listing = { ...page.listing, sitemap: false };
  }
}
