import type { SiteFolder, ToolStyles } from "@marquetry/site-model";
import { dataOf, folderPathOf, isExternal, isWithinReach, stringOf, stringsOf } from "@marquetry/source-kit";
import type { Configuration } from "../configuration.ts";
import { pluginOptions, presetOptions } from "../plugins.ts";
import { stylesheetsOf } from "./head.ts";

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
    files: [...linked, ...custom].filter((file) => isWithinReach(folder, file) && folder.has(file)),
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
