import { basename, dirname, resolve } from "node:path";
import { chooseSource, describeFolder, sourcesOf } from "@marquetry/engine";
import { type FileSystem, SetupError, type SiteFolder, type SiteModel } from "@marquetry/site-model";
import { isInside, openFolder, repositoryOf } from "@marquetry/source-kit";
import { BUILT_IN_SOURCES } from "../host/built-in.ts";
import { siteHost } from "../host/site-host.ts";
import { markerIn } from "../markers.ts";
import { isSite, usualSitesIn } from "./sites-below.ts";

export interface SiteAround {
  /** An absolute path. */
  root: string;
  /** Whether the folder is where the site keeps its pages, and not only a section of it. */
  isWhole: boolean;
}

const PAGE_FOLDERS = ["docs", "src", "content", "pages"];
/** Outside a repository nothing says where a project ends. This reaches it from `src/content/docs`. */
const MOST_LEVELS_UP = 3;

/** The site that has pages in a folder: the nearest above it, or one beside it such as `website/`. */
export async function siteAround(folder: string, fileSystem: FileSystem): Promise<SiteAround | undefined> {
  const top = repositoryOf(folder, fileSystem);
  if (folder === top) return undefined;
  const above = siteAbove(folder, top, fileSystem);
  const beside = top === undefined ? [] : usualSitesIn(dirname(folder), fileSystem);
  for (const root of above === undefined ? beside : [above]) {
    const part = await partOf(root, folder, fileSystem);
    if (part) return { root, isWhole: part === "whole" };
  }
  return undefined;
}

function siteAbove(start: string, top: string | undefined, fileSystem: FileSystem): string | undefined {
  let folder = start;
  for (let level = 0; top === undefined ? level < MOST_LEVELS_UP : folder !== top; level++) {
    folder = dirname(folder);
    if (isSite(folder, fileSystem)) return folder;
  }
  return undefined;
}

async function partOf(
  root: string,
  folder: string,
  fileSystem: FileSystem,
): Promise<"whole" | "section" | undefined> {
  const isUsual = dirname(folder) === root && PAGE_FOLDERS.includes(basename(folder));
  let model: SiteModel;
  try {
    model = await describe(openFolder(root, { fileSystem }));
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    // Reading the site then reports what is wrong with its configuration.
    return isUsual ? "whole" : undefined;
  }
  if (!model.pages.some(({ file, generated }) => !generated && isInside(resolve(root, file), folder)))
    return undefined;
  if (isInside(resolve(root, model.links.root), folder)) return "whole";
  const isNative = model.links.root === "" && markerIn(root, fileSystem)?.source === "marquetry";
  const isBeside = !isInside(folder, root) && PAGE_FOLDERS.includes(basename(folder));
  return !isNative && (isUsual || isBeside) ? "whole" : "section";
}

/** The site may prove to be a stranger to the folder, so its code is run only if it brings its own source. */
async function describe(folder: SiteFolder): Promise<SiteModel> {
  const name = markerIn(folder.bounds.root, folder.fileSystem)?.source;
  const isBuiltIn = BUILT_IN_SOURCES.some((source) => source.name === name);
  const builtIn = { plugins: [{ name: "sources", sources: BUILT_IN_SOURCES }], own: new Map(), files: [] };
  const loaded = isBuiltIn ? builtIn : await siteHost.configured(folder);
  return describeFolder(await chooseSource(sourcesOf(loaded), folder), folder, loaded);
}
