import type { HeadTag, MovedProject } from "@marquetry/site-model";
import { editionsOf, isExternal } from "@marquetry/source-kit";
import { baseOf, SETUP } from "./folders.ts";
import { headTagOf, pictureOf } from "./front-matter.ts";
import { menusOf } from "./navigation.ts";

export function themeConfigOf(project: MovedProject): object {
  const { logo, logo_dark: dark, show_title, social = [], repo, copyright, outline } = project.settings;
  const host = /^https?:\/\/(github|gitlab)\.com\//.exec(repo ?? "")?.[1];
  const links =
    host && repo && !social.some(({ href }) => href === repo)
      ? [...social, { icon: host, href: repo }]
      : social;
  const socialLinks = links.map(({ icon, href }) => ({
    icon: icon.startsWith("<")
      ? { svg: icon }
      : icon
          .split(/[/:]/)
          .at(-1)
          ?.replace(/^(?:fontawesome-brands|simple)-/, ""),
    link: href,
  }));
  return {
    logo: logo && dark ? pictureOf({ src: logo, dark }) : logo,
    siteTitle: logo && show_title === false ? false : undefined,
    search: { provider: "local" },
    outline: outline ?? [2, 3],
    ...menusOf(project),
    socialLinks: socialLinks.length > 0 ? socialLinks : undefined,
    footer: copyright ? { copyright: project.htmlOf(copyright) } : undefined,
  };
}

/** VitePress puts no base before the addresses in `head`. */
export function headOf({ site, settings }: MovedProject): unknown[] | undefined {
  const link = (rel: string, href: string): HeadTag => ({ tag: "link", attrs: { rel, href } });
  const tags = [
    ...(settings.favicon ? [link("icon", settings.favicon)] : []),
    ...(site.stylesheets ?? []).map((href) => link("stylesheet", href)),
    ...(settings.head ?? []),
  ];
  const based = tags.map((tag) => {
    const attrs = { ...tag.attrs };
    for (const name of ["href", "src"]) {
      const address = attrs[name];
      if (typeof address === "string" && !isExternal(address))
        attrs[name] = address.replace(/^\//, baseOf(settings));
    }
    return headTagOf({ ...tag, attrs });
  });
  return based.length > 0 ? based : undefined;
}

/** One for each language, under the prefix of its first edition. */
export function localesOf({ site }: MovedProject): object | undefined {
  const locales = new Map<string, [string, object]>();
  for (const { prefix, language, settings } of editionsOf(site).all) {
    if (!language || locales.has(language.lang)) continue;
    const { lang, dir, label = nameOf(lang) } = language;
    const { title, description } = settings ?? {};
    locales.set(lang, [prefix.slice(1, -1) || "root", { label, lang, dir, title, description }]);
  }
  return locales.size > 1 ? Object.fromEntries(locales.values()) : undefined;
}

function nameOf(lang: string): string | undefined {
  try {
    return new Intl.DisplayNames([lang], { type: "language" }).of(lang);
  } catch {
    return lang;
  }
}

/** Extends the default theme with the brand's colour. */
export function writeBrand(project: MovedProject): void {
  const { color, color_dark: dark } = project.settings;
  if (!color) return;
  project.write(`${SETUP}theme/index.js`, THEME);
  project.write(
    `${SETUP}theme/brand.css`,
    brandStyles(color, dark ?? `color-mix(in srgb, ${color}, white 35%)`),
  );
}

const THEME = `import DefaultTheme from "vitepress/theme";
import "./brand.css";

export default DefaultTheme;
`;

const brandStyles = (light: string, dark: string): string => `:root {
  --vp-c-brand-1: ${light};
  --vp-c-brand-2: color-mix(in srgb, ${light}, black 15%);
  --vp-c-brand-3: ${light};
}

.dark {
  --vp-c-brand-1: ${dark};
}
`;
