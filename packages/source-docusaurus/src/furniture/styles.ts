import { posix } from "node:path";
import type { SiteFolder, SiteSettings, ToolStyles } from "@marquetry/site-model";
import {
  colorFromStyles,
  dataOf,
  folderPathOf,
  isExternal,
  isWithinReach,
  stringOf,
  stringsOf,
} from "@marquetry/source-kit";
import type { Configuration } from "../configuration.ts";
import { pluginOptions, presetOptions } from "../plugins.ts";
import { stylesheetsOf } from "./head.ts";

/** What a site is in if its CSS names no colour. */
const USUAL_COLOR = "#3578e5";
const IMPORT = /^\s*@(?:import|use)\s+(?:url\(\s*)?["']([^"':]+)["']/gm;

/** The site's `customCss`, and those of its `stylesheets` that it holds itself. */
export function toolStylesOf(folder: SiteFolder, { config, site, staticFolders }: Configuration): ToolStyles {
  const themes = [
    dataOf(presetOptions(config, "theme")),
    ...pluginOptions({ plugins: config.themes }, "classic"),
  ];
  const custom = themes
    .flatMap(({ customCss }) => stringsOf(customCss))
    .map((path) => folderPathOf(folder, site, path).slice(0, -1));
  const base = stringOf(config.baseUrl) ?? "/";
  const linked = stylesheetsOf(config)
    .flatMap(({ href }) => stringOf(href) ?? [])
    .filter((href) => !isExternal(href))
    .map((href) => (href.startsWith(base) ? href.slice(base.length) : href.replace(/^\//, "")))
    .flatMap((path) => staticFolders.map((root) => root + path));
  return {
    files: withImports(folder, [...linked, ...custom], new Set()),
    dark: '[data-theme="dark"]',
    light: '[data-theme="light"]',
    content: [".markdown", ".theme-doc-markdown"],
    frame: [".navbar", ".footer__", ".menu__", ".theme-doc-sidebar", ".pagination-nav", ".DocSearch"],
    variables: {
      color: ["--ifm-color-primary", "--ifm-link-color"],
      font: ["--ifm-font-family-base"],
      codeFont: ["--ifm-font-family-monospace"],
    },
  };
}

/** A site that shows only one scheme often has the starter's colour left in the other. */
export function colorsOf(
  folder: SiteFolder,
  { file, config }: Configuration,
  styles: ToolStyles,
): SiteSettings {
  if (file === undefined) return {};
  const { color = USUAL_COLOR, color_dark } = colorFromStyles(folder, styles);
  const { disableSwitch, defaultMode, respectPrefersColorScheme } = dataOf(
    dataOf(config.themeConfig).colorMode,
  );
  if (disableSwitch !== true || respectPrefersColorScheme === true)
    return { color, ...(color_dark && { color_dark }) };
  return { color: defaultMode === "dark" ? (color_dark ?? color) : color };
}

/** Those of the files that exist, each after the files of the site that it imports. */
function withImports(folder: SiteFolder, files: string[], seen: Set<string>): string[] {
  return files.flatMap((file) => {
    if (seen.has(file) || !isWithinReach(folder, file) || !folder.has(file)) return [];
    seen.add(file);
    const imported = [...(folder.readText(file) ?? "").matchAll(IMPORT)].flatMap(([, name = ""]) => {
      const path = posix.join(posix.dirname(file), name);
      // Sass lets a name go without its extension and its underscore.
      const whole = /\.s?css$/.test(path) ? path : `${path}.scss`;
      return [whole, whole.replace(/[^/]*$/, "_$&")];
    });
    return [...withImports(folder, imported, seen), file];
  });
}
