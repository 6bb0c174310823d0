import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "@marquetry/core/kit";
import {
  type Asset,
  type AssetUrls,
  type OutputFile,
  SetupError,
  type SiteFolder,
} from "@marquetry/site-model";
import { diskFileSystem, GENERATED_FOLDER, MANIFEST, namedByContent, readBytes } from "@marquetry/source-kit";
import { isPortable } from "../portable-urls.ts";
import { hookFailure } from "./hook-failure.ts";
import type { LoadedPlugins } from "./host.ts";
import { withBundled } from "./site-registry.ts";

/** Every plugin's `assets`. Throws a `SetupError` if one cannot be read, or two differ under one name. */
export function assetFilesOf({ plugins }: LoadedPlugins, folder: SiteFolder): OutputFile[] {
  const found = new Map<string, { plugin: string; file: OutputFile }>();
  for (const { name: plugin, assets = [] } of withBundled(plugins)) {
    try {
      for (const file of assets.map((asset) => fileOfAsset(asset, folder))) {
        const earlier = found.get(file.url);
        if (earlier && !Buffer.from(earlier.file.content).equals(Buffer.from(file.content)))
          throw new Error(`the plugin "${earlier.plugin}" has another \`${basename(file.url)}\``);
        found.set(file.url, { plugin, file });
      }
    } catch (error) {
      throw new SetupError(hookFailure(plugin, "assets", error), folder.diagnostics);
    }
  }
  return [...found.values()].map(({ file }) => file);
}

/** Stylesheets and scripts are named by their content. Other files keep their names, for those to use. */
export function fileOfAsset(asset: Asset, folder: SiteFolder): OutputFile {
  const { name, content } = "file" in asset ? readAsset(asset, folder) : asset;
  if (/\.(?:css|m?js)$/i.test(name)) return namedByContent(basename(name), content);
  return { url: urlOfOutput(GENERATED_FOLDER.slice(1) + name), content };
}

export function urlsOfAssets(files: OutputFile[]): AssetUrls {
  const urls = [...new Set(files.map(({ url }) => url))];
  return {
    stylesheets: urls.filter((url) => /\.css$/i.test(url)),
    scripts: urls.filter((url) => /\.m?js$/i.test(url)),
  };
}

/** Throws for a path that names no file inside the built site. */
export function urlOfOutput(path: string): string {
  const url = `/${path.replace(/^\.?\//, "")}`;
  if (/\/\.{1,2}(?:\/|$)|\/\/|\\/.test(url)) throw new Error(`\`${path}\` is not a path inside the site`);
  return url;
}

/** The same for a file that is written as it is named, which throws too if no build could write it. */
export function urlOfFile(path: string): string {
  const url = urlOfOutput(path);
  if (!isPortable(url)) throw new Error(`Windows or a web host cannot hold the path \`${path}\``);
  if (url === `/${MANIFEST}`) throw new Error(`\`${path}\` is the build's own record of what it wrote`);
  return url;
}

/** An asset is part of a plugin's code, so it is on the disk, and may be outside the repository. */
function readAsset(
  { name, file }: Extract<Asset, { file: unknown }>,
  folder: SiteFolder,
): Extract<Asset, { content: unknown }> {
  const isUrl = typeof file !== "string" || file.startsWith("file:");
  const path = isUrl ? fileURLToPath(file) : resolve(folder.bounds.root, file);
  folder.named.add(path);
  try {
    return { name: name ?? basename(path), content: readBytes(path, diskFileSystem) };
  } catch (error) {
    throw new Error(`\`${path}\` cannot be read, because ${messageOf(error)}`);
  }
}
