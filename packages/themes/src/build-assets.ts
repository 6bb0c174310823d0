import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface Assets {
  css: string;
  /** A classic script, to be loaded with `defer`. */
  js: string;
}

export interface AssetOptions {
  /** Leaves out the header, navigation and outline, for a page that stands alone. */
  contentOnly?: boolean;
}

/** The oldest browsers with `:has()` and `light-dark()`. Lightning CSS packs a version into three bytes. */
const BROWSERS = { chrome: 123 << 16, firefox: 121 << 16, safari: (17 << 16) | (5 << 8) };

/** Bundles and minifies the styles and scripts that every page of a site shares. */
export async function buildAssets(options: AssetOptions = {}): Promise<Assets> {
  const entry = options.contentOnly ? "content" : "site";
  const [css, js] = await Promise.all([
    bundleStyles(`styles/${entry}.css`),
    bundleScript(`browser/${entry}.ts`),
  ]);
  return { css, js };
}

/** The search dialog, which a page loads when it is first opened. */
export async function buildSearchAssets(): Promise<Assets> {
  const [css, js] = await Promise.all([bundleStyles("styles/search.css"), bundleScript("browser/search.ts")]);
  return { css, js };
}

function assetPath(name: string): string {
  return fileURLToPath(new URL(`../assets/${name}`, import.meta.url));
}

async function bundleStyles(entry: string): Promise<string> {
  const { bundle } = await import("lightningcss");
  const { code } = bundle({ filename: assetPath(entry), minify: true, targets: BROWSERS });
  return code
    .toString()
    .replace(/url\("?[./]+(icons\/[a-z-]+\.svg)"?\)/g, (_, name: string) => inlineIcon(name));
}

function inlineIcon(name: string): string {
  const svg = readFileSync(assetPath(name), "utf8").trim();
  return `url('data:image/svg+xml,${svg.replace(/[#<>\n]/g, encodeURIComponent)}')`;
}

async function bundleScript(entry: string): Promise<string> {
  // Not a module: browsers refuse those on a page opened from a file.
  const { outputs } = await Bun.build({ entrypoints: [assetPath(entry)], format: "iife", minify: true });
  return (await Promise.all(outputs.map((output) => output.text()))).join("");
}
