import type { HeadTag, SiteSettings } from "@marquetry/site-model";
import {
  type Data,
  dataOf,
  fittingSettings,
  headTagsWithoutBase,
  htmlText,
  listOf,
  stringOf,
} from "@marquetry/source-kit";
import type { Scope } from "./configuration.ts";
import { headerOf, socialLinksOf } from "./header.ts";
import { wordsOf } from "./words.ts";

/** `elsewhere` has the `text` and `link` of each language that is a site of its own. */
export function settingsOf({ site, theme, head }: Scope, elsewhere: Data[]): SiteSettings {
  const logo = dataOf(theme.logo);
  const base = typeof site.base === "string" && site.base.startsWith("/") ? site.base : "/";
  const tags = headTagsOf(head, base);
  const icon = tags.find(({ attrs }) => /^(?:shortcut )?icon$/.test(String(attrs?.rel)));
  const social = socialLinksOf(theme);
  const lightLogo = logo.src ?? logo.light ?? theme.logo;
  return fittingSettings({
    title: site.title ?? htmlText(theme.siteTitle),
    description: site.description,
    lang: site.lang,
    dir: site.dir,
    // Without a base, links are relative and the site works under any path.
    base: base === "/" ? undefined : base,
    url: dataOf(site.sitemap).hostname,
    logo: dataOf(lightLogo).src ?? lightLogo,
    logo_dark: dataOf(logo.dark).src ?? logo.dark,
    show_title: lightLogo && (theme.siteTitle === false || theme.siteTitle === "") ? false : undefined,
    favicon: icon?.attrs?.href,
    repo: social.find(({ icon }) => icon === "github" || icon === "gitlab")?.href,
    header: headerOf(theme, elsewhere),
    social,
    copyright: copyrightOf(dataOf(theme.footer)),
    head: tags.filter((tag) => tag !== icon),
    words: wordsOf(site, theme),
    breadcrumbs: false,
    outline: outlineOf(theme.outline) || [2, 2],
    last_updated: site.lastUpdated || theme.lastUpdated ? site.lastUpdated !== false : undefined,
  });
}

/** Each is written as `[tag, attributes, text]`. */
export function headTagsOf(written: unknown, base: string | undefined): HeadTag[] {
  const tags = listOf(written).map(listOf);
  return headTagsWithoutBase(
    tags.map(([tag, attrs, content]) => ({ tag, attrs, content })),
    base,
  );
}

export function outlineOf(written: unknown): false | [number, number] | undefined {
  const level = dataOf(written).level ?? written;
  if (level === false) return false;
  if (level === "deep") return [2, 6];
  const [first, last = first] = listOf(level).filter((one) => typeof one === "number");
  return first === undefined || last === undefined ? undefined : [first, last];
}

/** Vue's own theme has a `license` in place of the `message`. */
function copyrightOf({ message, license, copyright }: Data): string {
  const [name, link] = [dataOf(license).text, dataOf(license).link].map(stringOf);
  const licence = name && link ? `[${name}](<${link}>)` : name;
  const lines = [stringOf(message) ?? licence, stringOf(copyright)].filter(Boolean);
  // On one line, indented HTML is not taken for code.
  return lines.join("<br>").replace(/\s+/g, " ");
}
