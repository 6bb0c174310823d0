import { posix } from "node:path";
import { assetFilesOf, type LoadedPlugins } from "@marquetry/engine";
import type { OutputFile, SiteFolder } from "@marquetry/site-model";
import { GENERATED_FOLDER, splitAddress } from "@marquetry/source-kit";

const ADDRESS = /url\(\s*(["']?)([^"')]+)\1\s*\)/g;

/** The plugins' stylesheets and scripts for a page that stands alone, with the assets that they name inside. */
export function standaloneAssets(loaded: LoadedPlugins, folder: SiteFolder): { css: string; js: string } {
  const files = assetFilesOf(loaded, folder);
  const joined = (ending: RegExp, separator: string): string =>
    files
      .filter(({ url }) => ending.test(url))
      .map(({ content }) => Buffer.from(content).toString())
      .join(separator);
  const css = joined(/\.css$/i, "\n").replace(ADDRESS, (written, _quote, address: string) => {
    const file = files.find(({ url }) => url === posix.join(GENERATED_FOLDER, splitAddress(address).path));
    return file ? `url("${dataUrlOf(file)}")` : written;
  });
  return { css, js: joined(/\.m?js$/i, "\n;\n") };
}

function dataUrlOf({ url, content }: OutputFile): string {
  // Bun tells the type from the name alone.
  return `data:${Bun.file(url).type};base64,${Buffer.from(content).toString("base64")}`;
}
