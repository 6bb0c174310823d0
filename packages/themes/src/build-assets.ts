import { fileURLToPath } from "node:url";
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
  return { css: builtInStyles(entry), js: await bundleScript(assetPath(`browser/${entry}.ts`)) };
}

/** The files of the search dialog, by name. `engine` is a module whose `openEngine` makes a `SearchEngine`. */
export async function buildSearchAssets(engine: URL): Promise<[name: string, text: string][]> {
  return [
    ["dialog.css", builtInStyles("search")],
    ["dialog.js", await bundleScript(assetPath("browser/search.ts"))],
    ["engine.js", await bundleScript(fileURLToPath(engine), "esm")],
  ];
}

/** Not a module by default: browsers refuse those on a page opened from a file. */
async function bundleScript(entry: string, format: "iife" | "esm" = "iife"): Promise<string> {
  const { outputs } = await Bun.build({ entrypoints: [entry], format, minify: true });
  return (await Promise.all(outputs.map((output) => output.text()))).join("");
}
