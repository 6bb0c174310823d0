import { assetPath, builtInStyles } from "./built-in-styles.ts";

export interface Assets {
  css: string;
  /** A classic script, to be loaded with `defer`. */
  js: string;
}

export interface AssetOptions {
  /** Leaves out the header, navigation and outline, for a page that stands alone. */
  contentOnly?: boolean;
}

/** Bundles and minifies the styles and scripts that every page of a site shares. */
export async function buildAssets(options: AssetOptions = {}): Promise<Assets> {
  const entry = options.contentOnly ? "content" : "site";
  return { css: builtInStyles(entry), js: await bundleScript(`browser/${entry}.ts`) };
}

/** The search dialog, which a page loads when it is first opened. */
export async function buildSearchAssets(): Promise<Assets> {
  return { css: builtInStyles("search"), js: await bundleScript("browser/search.ts") };
}

async function bundleScript(entry: string): Promise<string> {
  // Not a module: browsers refuse those on a page opened from a file.
  const { outputs } = await Bun.build({ entrypoints: [assetPath(entry)], format: "iife", minify: true });
  return (await Promise.all(outputs.map((output) => output.text()))).join("");
}
