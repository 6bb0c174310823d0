import { posix } from "node:path";
import type { SiteFile, SiteFolder, SiteSettings, ToolStyles } from "@marquetry/site-model";
import {
  colorFromStyles,
  type Data,
  dataOf,
  isExternal,
  listOf,
  splitAddress,
  stringOf,
} from "@marquetry/source-kit";
import type { Configuration } from "../configuration/read-configuration.ts";
import { isMaterial } from "./features.ts";

/** The palette's names. Black, white and the greys colour only the header, and leave links as they are. */
const COLORS = new Map(
  Object.entries({
    red: "#ef5552",
    pink: "#e92063",
    purple: "#ab47bd",
    "deep-purple": "#7e56c2",
    indigo: "#4051b5",
    blue: "#2094f3",
    "light-blue": "#02a6f2",
    cyan: "#00bdd6",
    teal: "#009485",
    green: "#4cae4f",
    "light-green": "#8bc34b",
    lime: "#cbdc38",
    yellow: "#ffec3d",
    amber: "#ffc105",
    orange: "#ffa724",
    "deep-orange": "#ff6e42",
    brown: "#795649",
  }),
);

/** `extra_css`, and the stylesheets that an override links. */
export function stylesOf(site: Configuration, files: SiteFile[], linked: string[]): ToolStyles {
  const found = [...site.extra_css, ...linked].flatMap((written) => {
    const wanted = posix.join("/", splitAddress(written).path);
    const file = isExternal(written) ? undefined : files.find(({ url }) => url === wanted)?.file;
    if (file) return file;
    const message = `The stylesheet \`${written}\` is not linked: it is not a file of the site.`;
    const hint = "Put the file beside the pages, and give its path from their folder.";
    site.report({ id: "config-unsupported", severity: "info", message, hint }, written);
    return [];
  });
  return {
    files: found,
    configured: fontsOf(site),
    light: '[data-md-color-scheme="default"]',
    dark: '[data-md-color-scheme="slate"]',
    content: [".md-typeset", ".md-content__inner", ".md-content", ".rst-content"],
    frame: [".md-header", ".md-tabs", ".md-nav", ".md-sidebar", ".md-search", ".md-footer", ".md-banner"],
    variables: {
      color: ["--md-typeset-a-color", "--md-primary-fg-color", "--md-accent-fg-color"],
      font: ["--md-text-font"],
      codeFont: ["--md-code-font"],
    },
  };
}

/** Material fetches these from a service. Here they are only named, for readers who have them. */
function fontsOf({ theme }: Configuration): ToolStyles["configured"] {
  const variables = ["text", "code"].flatMap((use) => {
    const name = stringOf(dataOf(theme.font)[use]);
    return name && /^[\p{L}\p{N} +.-]+$/u.test(name) ? [[`--md-${use}-font`, `"${name}"`]] : [];
  });
  return variables.length > 0 ? Object.fromEntries(variables) : undefined;
}

/** A named primary colour, or else that of the site's CSS, or else the accent. */
export function colorsOf(
  folder: SiteFolder,
  site: Configuration,
  styles: ToolStyles,
): Pick<SiteSettings, "color" | "color_dark"> {
  const palettes = listOf(site.theme.palette).map(dataOf);
  const dark = palettes.find(({ scheme }) => scheme === "slate");
  const light = palettes.find((one) => one !== dark && (one.scheme ?? one.primary ?? one.accent)) ?? dark;
  const own = colorFromStyles(folder, styles);
  const usual = isMaterial(site) ? COLORS.get("indigo") : undefined;
  const color = named(light, "primary") ?? own.color ?? named(light, "accent") ?? usual;
  const inDark = named(dark, "primary") ?? own.color_dark;
  return { color, color_dark: inDark === color ? undefined : inDark };
}

function named(palette: Data | undefined, key: "primary" | "accent"): string | undefined {
  return COLORS.get(stringOf(palette?.[key])?.toLowerCase().replaceAll(" ", "-") ?? "");
}
