import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder, SiteSettings } from "@marquetry/site-model";
import {
  dataOf,
  editUrlFrom,
  fittingSettings,
  labelFromName,
  listOf,
  someOf,
  stringOf,
} from "@marquetry/source-kit";
import type { Configuration } from "../configuration.ts";
import type { DocsContent } from "../docs-content.ts";
import type { Locale } from "../locales.ts";
import { isDated, outlineOf } from "../page-switches.ts";
import { readMessages } from "../translations.ts";
import { footerColumns } from "./footer.ts";
import { headOf } from "./head.ts";
import { markdownOf } from "./links.ts";
import { readNavbar } from "./navbar.ts";
import { wordsIn } from "./words.ts";

/** What the site is called and where it is, in every language. */
export function publishingSettings(folder: SiteFolder, { config, site, docs }: Configuration): SiteSettings {
  const theme = dataOf(config.themeConfig);
  const navbar = dataOf(theme.navbar);
  const url = stringOf(config.url)?.replace(/\/$/, "");
  const base = stringOf(config.baseUrl) ?? "/";
  return fittingSettings({
    title: config.title ?? labelFromName(folder.name),
    description: config.tagline,
    url: url && url + base,
    base: base === "/" ? undefined : base,
    lang: dataOf(config.i18n).defaultLocale,
    favicon: config.favicon,
    logo: dataOf(navbar.logo).src,
    image: theme.image,
    repo: listOf(navbar.items)
      .map((item) => stringOf(dataOf(item).href))
      .find((href) => /^https:\/\/git(?:hub|lab)\.com\/.+\/./.test(href ?? "")),
    edit_url: editUrlFrom(folder, site, stringOf(docs[0]?.options.editUrl)) ?? false,
  });
}

/** What stands around the pages of one edition. The header leads into the first of `docs` that fits. */
export function furnitureSettings(
  folder: SiteFolder,
  site: Configuration,
  { root, prefix }: Locale,
  docs: DocsContent[],
): SiteSettings {
  const { config, file } = site;
  if (file === undefined) return {};
  const theme = dataOf(config.themeConfig);
  const [navbar, footer, bar] = [dataOf(theme.navbar), dataOf(theme.footer), dataOf(theme.announcementBar)];
  const messages = readMessages(folder, `${root}docusaurus-theme-classic/navbar.json`);
  const inFooter = readMessages(folder, `${root}docusaurus-theme-classic/footer.json`);
  const context = { messages, prefix, base: stringOf(config.baseUrl) ?? "/", docs };
  const { header, social, besidePickers, unread } = readNavbar(navbar.items, context);
  reportUnread(folder, file, unread);
  const logo = dataOf(navbar.logo);
  const text = markdownOf(bar.content);
  return fittingSettings({
    title: navbar.title ? (messages("title") ?? navbar.title) : config.title,
    description: config.tagline,
    logo_dark: logo.srcDark,
    show_title: logo.src && !navbar.title ? false : undefined,
    header: unlessEmpty(header),
    social: unlessEmpty(social),
    footer: unlessEmpty([
      ...footerColumns(footer, inFooter),
      ...(besidePickers[0] ? [{ items: besidePickers }] : []),
    ]),
    copyright: markdownOf(footer.copyright && (inFooter("copyright") ?? footer.copyright)),
    banner: text && { text, id: stringOf(bar.id), dismissible: bar.isCloseable !== false },
    head: unlessEmpty(headOf(config)),
    breadcrumbs: site.docs.some(({ options }) => options.breadcrumbs !== false),
    words: wordsIn(readMessages(folder, `${root}code.json`)),
    outline: outlineOf(site),
    last_updated: isDated(site) || undefined,
    noindex: config.noIndex === true || undefined,
  });
}

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function reportUnread(folder: SiteFolder, file: string, types: string[]): void {
  if (types.length === 0) return;
  const message = `Navbar items that are the site's own components are left out: ${someOf(types)}.`;
  const hint = "Give each a `label` and an `href` to have it as a link.";
  folder.diagnostics.push(diagnose({ id: "config-not-run", severity: "info", message, hint }, file));
}
