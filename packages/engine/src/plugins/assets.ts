import { basename, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "@marquetry/core/kit";
import type { Asset, AssetUrls, OutputFile, SiteFolder } from "@marquetry/site-model";
import { diskFileSystem, GENERATED_FOLDER, namedByContent, readBytes } from "@marquetry/source-kit";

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
