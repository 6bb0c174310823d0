import { posix } from "node:path";
import type { SiteFolder, SiteSettings, SocialLink, ToolStyles } from "@marquetry/site-model";
import {
  colorFromStyles,
  dataOf,
  editUrlFrom,
  fittingSettings,
  headTagsWithoutBase,
  labelFromName,
  listOf,
  numberOf,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";
import type { Configuration } from "./configuration.ts";
import { inLanguage } from "./locales.ts";
import { wordsOf } from "./words.ts";

const REPOSITORY = /^https:\/\/(?:git(?:hub|lab)\.com|codeberg\.org)\/.+\/./;
const USUAL_COLORS = { color: "#3d50f5", color_dark: "#b3c7ff" };
const ICONS = new Map([
  ["x.com", "x"],
  ["email", "mail"],
]);

/** Those of the default language. */
export function settingsOf(folder: SiteFolder, site: Configuration, styles: ToolStyles): SiteSettings {
  const { astro, options, locales } = site;
  const [main] = locales;
  const logo = dataOf(options.logo);
  const social = socialLinksOf(options.social);
  const colors = colorFromStyles(folder, styles);
  const pictureAt = (path: unknown): string | undefined => stringOf(path) && projectFile(site, String(path));
  return fittingSettings({
    title: inLanguage(options.title, main, main) ?? labelFromName(folder.name),
    description: options.description,
    url: astro.site,
    base: astro.base === "/" ? undefined : astro.base,
    lang: main.lang,
    dir: main.dir,
    logo: pictureAt(logo.src ?? logo.light),
    logo_dark: pictureAt(logo.dark),
    show_title: logo.replacesTitle === true ? false : undefined,
    favicon: options.favicon,
    repo: social.find(({ href }) => REPOSITORY.test(href))?.href,
    edit_url: editUrlFrom(folder, site.project, stringOf(dataOf(options.editLink).baseUrl)) ?? false,
    social,
    head: headTagsWithoutBase(listOf(options.head).map(dataOf), stringOf(astro.base)),
    words: locales.length === 1 ? wordsOf(folder, site.sources, main) : undefined,
    tabs: site.hasTopics || undefined,
    breadcrumbs: false,
    outline: outlineOf(options.tableOfContents) || [2, 3],
    last_updated: options.lastUpdated,
    ...(colors.color === undefined && site.file ? USUAL_COLORS : colors),
  });
}

export function toolStylesOf(folder: SiteFolder, site: Configuration): ToolStyles {
  const files = stringsOf(site.options.customCss).map((path) => projectFile(site, path));
  return {
    files: files.filter((file) => folder.has(file)),
    // Its `:root` is dark, and what the light scheme does not override holds for both.
    dark: '[data-theme="dark"]',
    light: '[data-theme="light"]',
    content: [".sl-markdown-content"],
    frame: [
      ".sl-",
      ".page",
      ".header",
      ".sidebar",
      ".right-sidebar",
      ".main-",
      ".content-panel",
      ".site-title",
      ".expressive-code",
      "#starlight",
    ],
    classes: { ".hero": ".mq-landing-hero", ".tagline": ".mq-landing-tagline", ".card": ".mq-card" },
    variables: {
      color: ["--sl-color-accent", "--color-accent-600"],
      font: ["--sl-font"],
      codeFont: ["--sl-font-mono"],
    },
  };
}

/** `tableOfContents`, of the site or of a page. */
export function outlineOf(written: unknown): false | [number, number] | undefined {
  if (written === undefined || written === null) return undefined;
  const { minHeadingLevel, maxHeadingLevel } = dataOf(written);
  return written !== false && [numberOf(minHeadingLevel) ?? 2, numberOf(maxHeadingLevel) ?? 3];
}

function projectFile({ project }: Configuration, path: string): string {
  return posix.join(project, path.replace(/^[~@]\//, "src/").replace(/^\//, ""));
}

/** Before Starlight 0.33, they are a table of icons and addresses. */
function socialLinksOf(written: unknown): SocialLink[] {
  const links: Record<string, unknown>[] = Array.isArray(written)
    ? written.map(dataOf)
    : Object.entries(dataOf(written)).map(([icon, href]) => ({ icon, href }));
  return links.flatMap(({ icon, href, label }) => {
    const name = (stringOf(icon) ?? "link").toLowerCase();
    return typeof href === "string" ? [{ icon: ICONS.get(name) ?? name, href, label: stringOf(label) }] : [];
  });
}
