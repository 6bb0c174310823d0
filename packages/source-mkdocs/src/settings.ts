import type { SiteFile, SiteFolder, SiteSettings, ToolStyles } from "@marquetry/site-model";
import { dataOf, fittingSettings, stringOf } from "@marquetry/source-kit";
import type { Configuration } from "./configuration/read-configuration.ts";
import { alternatesOf } from "./languages/alternates.ts";
import { type Language, type Languages, tagOf } from "./languages/languages.ts";
import { titleFromName } from "./pages.ts";
import type { Blocks } from "./theme/blocks.ts";
import { iconNamed } from "./theme/features.ts";
import { furnitureOf } from "./theme/furniture.ts";
import { overrideNamed } from "./theme/overrides.ts";
import { colorsOf } from "./theme/styles.ts";

/** Where the themes look for a favicon that the configuration does not name. */
const USUAL_FAVICONS = ["/assets/images/favicon.png", "/img/favicon.ico"];

/** What the settings of every language are made from. */
export interface Surroundings {
  languages: Languages;
  files: SiteFile[];
  blocks: Blocks;
  styles: ToolStyles;
}

export function langOf({ locale, site: { theme } }: Language): string | undefined {
  return fittingSettings({ lang: tagOf(locale ?? stringOf(theme.language ?? theme.locale)) }).lang;
}

export function settingsOf(
  folder: SiteFolder,
  language: Language,
  { languages, files, blocks, styles }: Surroundings,
): SiteSettings {
  const { site } = language;
  const lang = langOf(language);
  const alternates = alternatesOf(language, languages, lang);
  const author = site.site_author
    ? [{ tag: "meta", attrs: { name: "author", content: site.site_author } }]
    : [];
  const head = [...author, ...alternates.head, ...blocks.head];
  const isMain = language === languages.main;
  const settings = fittingSettings({
    title: site.site_name ?? titleFromName(folder.name),
    description: site.site_description,
    repo: site.repo_url,
    // Each page has its own.
    edit_url: false,
    url: site.site_url,
    lang,
    dir: site.theme.direction,
    banner: blocks.banner,
    head: head.length > 0 ? head : undefined,
    header: alternates.header.length > 0 ? alternates.header : undefined,
    ...picturesOf(folder, isMain ? site : languages.main.site, files, isMain),
    ...colorsOf(folder, site, styles),
    ...furnitureOf(site),
  });
  if (isMain && site.site_url && !settings.url) {
    const message = "`site_url` is not a full address, so the site has no sitemap or canonical links.";
    const hint = "Write it as in `https://example.com/manual/`.";
    site.report({ id: "config-invalid-value", message, hint }, "site_url");
  }
  return settings;
}

function picturesOf(
  folder: SiteFolder,
  site: Configuration,
  files: SiteFile[],
  reports: boolean,
): SiteSettings {
  const fileAt = (address: string) => files.find(({ url }) => url === address)?.file;
  function picture(key: "logo" | "favicon"): string | undefined {
    const written = stringOf(site.theme[key]);
    if (!written || /^https?:/i.test(written)) return written;
    const path = written.replace(/^\.?\//, "");
    const isOwn = !path.includes("..") && folder.has(site.root + path);
    const file = isOwn ? site.root + path : fileAt(`/${path}`);
    const message = `The theme's \`${key}\`, \`${written}\`, is not a file of the site.`;
    const hint = "Give the picture's path from the folder of the pages.";
    if (!file && reports) site.report({ id: "config-missing-file", message, hint }, written);
    return file;
  }
  const favicon = picture("favicon") ?? USUAL_FAVICONS.map(fileAt).find(Boolean);
  const icon = stringOf(dataOf(site.theme.icon).logo);
  const ownIcon = icon && overrideNamed(folder, site, `.icons/${icon}.svg`);
  // An icon of no set is a drawing that comes with the theme, for which the favicon is the likest.
  const named = icon?.includes("/") ? iconNamed(icon) : undefined;
  const logo = picture("logo") ?? ownIcon ?? (icon && !named ? favicon : undefined);
  return { logo, logo_icon: logo ? undefined : named, favicon };
}
