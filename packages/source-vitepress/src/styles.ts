import { posix } from "node:path";
import type { HeadTag, SiteFolder, SiteSettings, ToolStyles } from "@marquetry/site-model";
import { colorFromStyles, folderOf, programNamed } from "@marquetry/source-kit";

const STYLE_IMPORT = /^\s*import\s*["'](\.[^"']+\.(?:s?css|pcss|postcss))["']/gm;

/** The stylesheets that the site's theme imports. */
export function toolStylesOf(folder: SiteFolder, top: string): ToolStyles {
  const theme = programNamed(folder, `${top}.vitepress/theme/index`);
  const imports = [...((theme && folder.readText(theme)) ?? "").matchAll(STYLE_IMPORT)];
  const files = imports.map(([, path = ""]) => posix.join(folderOf(theme ?? ""), path));
  return {
    files: files.filter((file) => folder.has(file)),
    dark: ".dark",
    content: [".vp-doc", ".vt-doc"],
    frame: [".VP", ".Layout", ".DocSearch", "#app", "#VP", ".container", ".content", ".aside", ".main"],
    classes: {
      ".VPHero": ".mq-landing-hero",
      ".VPFeature": ".mq-feature",
      ".icon": ".mq-feature-icon",
      ".tagline": ".mq-landing-tagline",
    },
    variables: {
      color: ["--vp-c-brand-1", "--vp-c-brand", "--vt-c-brand"],
      font: ["--vp-font-family-base"],
      codeFont: ["--vp-font-family-mono"],
      landingName: ["--vp-home-hero-name-background"],
      landingGlow: ["--vp-home-hero-image-background-image"],
    },
  };
}

/** The colours of the default theme, which a site may pick by their variables. */
const PALETTE = new Map<string | undefined, SiteSettings>([
  ["indigo", { color: "#3451b2", color_dark: "#a8b1ff" }],
  ["purple", { color: "#6f42c1", color_dark: "#c8abfa" }],
  ["green", { color: "#18794e", color_dark: "#3dd68c" }],
  ["yellow", { color: "#915930", color_dark: "#f9b44e" }],
  ["red", { color: "#b8272c", color_dark: "#f66f81" }],
]);
const PICKED = /--vp-c-brand(?:-1)?:\s*var\(--vp-c-([a-z]+)/;

/** Where a package's theme has the colour, the one that the site asks of the browser's bar tells it. */
export function colorOf(folder: SiteFolder, styles: ToolStyles, head: HeadTag[] = []): SiteSettings {
  const own = colorFromStyles(folder, styles);
  if (own.color !== undefined) return own;
  const css = styles.files.map((file) => folder.quiet().readText(file)).join("\n");
  const color = String(head.find(({ attrs }) => attrs?.name === "theme-color")?.attrs?.content);
  return PALETTE.get(PICKED.exec(css)?.[1]) ?? (isColorful(color) ? { color } : { ...PALETTE.get("indigo") });
}

const LEAST_CHROMA = 48;

/** The bar is often as white or as black as the page. */
function isColorful(color: string): boolean {
  const channels = Bun.color(color, "[rgb]") ?? [0];
  return Math.max(...channels) - Math.min(...channels) >= LEAST_CHROMA;
}
