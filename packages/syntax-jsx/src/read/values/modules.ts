import type { IncludedFile, ReadContext } from "@marquetry/core";
import { folderOf, joinPath, relativePath } from "@marquetry/core/kit";

/** What a module's path may start with, and the folder of the site that this stands for. */
const ALIASES: [prefix: string, folder: string][] = [
  ["@site/", ""],
  ["~/", "src/"],
  ["@/", "src/"],
  ["/", ""],
];
const RAW = /^!*raw-loader!|\?raw$/;
const LOADERS = /^.*!|\?\w*$/g;
const ASSET = /\.(?:svg|png|jpe?g|gif|webp|avif|ico|mp4|webm|mp3|pdf|zip|docx?|xlsx?)$/i;

export const isRaw = (module: string): boolean => RAW.test(module);
export const isPartial = (module: string): boolean => !isRaw(module) && /\.mdx?$/i.test(module);
export const isAsset = (module: string): boolean => !isRaw(module) && ASSET.test(withoutLoaders(module));

function withoutLoaders(module: string): string {
  return module.replace(LOADERS, "");
}

/** A module's path from the file being read. Undefined for a package. */
export function pathOf(module: string, context: ReadContext): string | undefined {
  const path = withoutLoaders(module);
  if (path.startsWith(".")) return joinPath("", path);
  const [prefix, folder] = ALIASES.find(([start]) => path.startsWith(start)) ?? [];
  if (prefix === undefined) return undefined;
  return relativePath(folderOf(context.file), joinPath(context.root, folder + path.slice(prefix.length)));
}

export function readModule(module: string, context: ReadContext, at: number): IncludedFile | undefined {
  const path = pathOf(module, context);
  return path === undefined ? undefined : context.readFile(path, at);
}

/** The address of a file that is named as a bundler would take it. Other addresses stay as they are. */
export function addressOf(written: string): string {
  return written
    .replace(/^pathname:\/\//, "")
    .replace(/^@site\/(?:static\/)?/, "/")
    .replace(/^[~@]\/(?=.*\.\w+$)/, "/src/");
}

export function assetAddress(module: string): string {
  return addressOf(withoutLoaders(module));
}
