import { posix } from "node:path";
import type { HeadTag, SiteFolder, SiteSettings, ToolStyles } from "@marquetry/site-model";
import { colorFromStyles, folderOf, programNamed, withImportedStyles } from "@marquetry/source-kit";

const STYLE_IMPORT = /^\s*import\s*["'](\.[^"']+\.(?:s?css|pcss|postcss))["']/gm;

/** The stylesheets that the site's theme imports. */
export function toolStylesOf(folder: SiteFolder, top: string): ToolStyles {
  const theme = programNamed(folder, `${top}.vitepress/theme/index`);
  const imports = [...((theme && folder.readText(theme)) ?? "").matchAll(STYLE_IMPORT)];
  const files = imports.map(([, path = ""]) => posix.join(folderOf(theme ?? ""), path));
  return {
    files: withImportedStyles(folder, files),
    dark: ".dark",
    content: [".vp-doc", ".vt-doc"],
    variables: {
      color: ["--vp-c-brand-1", "--vp-c-brand", "--vt-c-brand"],
      font: ["--vp-font-family-base"],
      codeFont: ["--vp-font-family-mono"],
    },
  };
}

/** Where a package's theme has the colour, the one that the site asks of the browser's bar tells it. */
export function colorOf(folder: SiteFolder, styles: ToolStyles, head: HeadTag[] = []): SiteSettings {
  const own = colorFromStyles(folder, styles);
  const color = String(head.find(({ attrs }) => attrs?.name === "theme-color")?.attrs?.content);
  return own.color === undefined && isColorful(color) ? { color } : own;
}

const LEAST_CHROMA = 48;

/** The bar is often as white or as black as the page. */
function isColorful(color: string): boolean {
  const channels = Bun.color(color, "[rgb]") ?? [0];
  return Math.max(...channels) - Math.min(...channels) >= LEAST_CHROMA;
}
