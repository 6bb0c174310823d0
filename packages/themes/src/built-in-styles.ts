import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** The oldest browsers with `:has()` and `light-dark()`. Lightning CSS packs a version into three bytes. */
export const BROWSERS = { chrome: 123 << 16, firefox: 121 << 16, safari: (17 << 16) | (5 << 8) };

export function assetPath(name: string): string {
  return fileURLToPath(new URL(`../assets/${name}`, import.meta.url));
}

/** Loaded on first use, and without waiting: a page may ask for its own theme while it is being rendered. */
export function lightningCss(): typeof import("lightningcss") {
  return createRequire(import.meta.url)("lightningcss");
}

/** Bundles and minifies one of our stylesheets, such as `content` or `themes/gouda`. */
export function builtInStyles(name: string): string {
  const filename = assetPath(`styles/${name}.css`);
  const { code } = lightningCss().bundle({ filename, minify: true, targets: BROWSERS });
  return inlineIcons(code.toString());
}

export function inlineIcons(css: string): string {
  return css.replace(/url\("?[./]+(icons\/[a-z-]+\.svg)"?\)/g, (_, name: string) => {
    const svg = readFileSync(assetPath(name), "utf8").trim();
    return `url('data:image/svg+xml,${svg.replace(/[#<>\n]/g, encodeURIComponent)}')`;
  });
}
