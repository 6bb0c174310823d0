import { join } from "node:path";
import type { FileSystem } from "@marquetry/site-model";
import { isIgnored, isPageFile, MANIFEST, namesInFolder } from "@marquetry/source-kit";
import { markerIn } from "../markers.ts";

const USUAL_NAME =
  /(?:^|[-_.])(?:docs?|documentation|docsite|(?:web)?site|www|web|(?:user|dev)?guides?|(?:hand|md)?book|manual|wiki|mkdocs|docusaurus)(?:$|[-_.])/i;
/** A site in one of these is a sample, a copy or a test's, and not the repository's own. */
const NOT_OWN =
  /(?:^|[-_.])(?:tests?|testdata|testing|e2e|fixtures?|examples?|samples?|templates?|starters?|playgrounds?|bench(?:es|marks?)?|vendor|third[-_]?party|external|deps|archived?|backup|old|legacy|dist|build|target|out|tmp|venv|marquetry)(?:$|[-_.])/i;
const PROJECT_FILE = /^(?:package\.json|Cargo\.toml|pyproject\.toml|go\.mod|pom\.xml|Gemfile)$/;
/** This reaches `packages/kiln/docs`. */
const MOST_LEVELS = 3;

/** Whether a folder is the top of a program, such as a package of a monorepo. */
export const isProject = (folder: string, fileSystem: FileSystem): boolean =>
  namesInFolder(folder, fileSystem).some((name) => PROJECT_FILE.test(name));

/** The sites that are a repository's own, as paths from its top. Those in the most usual places hide the rest. */
export function sitesBelow(top: string, fileSystem: FileSystem): string[] {
  const all = markedBelow(top, [], fileSystem);
  const ranks: ((names: string[]) => boolean)[] = [
    ([first = "", second = "", third]) =>
      third === undefined && (USUAL_NAME.test(first) || (first === "apps" && USUAL_NAME.test(second))),
  ];
  // Plain pages in `docs/` are more surely the repository's docs than a site in an odd place is.
  if (!hasPlainDocs(top, fileSystem)) {
    ranks.push((names) => USUAL_NAME.test(names.at(-1) ?? ""));
    if (isProject(top, fileSystem)) ranks.push((names) => names.length === 1);
  }
  const best = ranks.map((rank) => all.filter(rank)).find((sites) => sites.length > 0) ?? [];
  return best.map((names) => names.join("/"));
}

/** The sites directly in a folder that have a name such as `website`, as absolute paths. */
export function usualSitesIn(folder: string, fileSystem: FileSystem): string[] {
  return foldersIn(folder, fileSystem)
    .filter((name) => USUAL_NAME.test(name))
    .map((name) => join(folder, name))
    .filter((path) => isSite(path, fileSystem));
}

/** A vault's settings are no configuration: any folder may be edited as one. */
export function isSite(folder: string, fileSystem: FileSystem): boolean {
  const marker = markerIn(folder, fileSystem);
  return marker !== undefined && marker.file.toLowerCase() !== ".obsidian";
}

function markedBelow(folder: string, path: string[], fileSystem: FileSystem): string[][] {
  if (path.length > 0 && fileSystem.stat(join(folder, MANIFEST))) return [];
  if (path.length > 0 && isSite(folder, fileSystem)) return [path];
  if (path.length === MOST_LEVELS) return [];
  return foldersIn(folder, fileSystem)
    .filter((name) => path.length < MOST_LEVELS - 1 || USUAL_NAME.test(name))
    .flatMap((name) => markedBelow(join(folder, name), [...path, name], fileSystem));
}

function hasPlainDocs(top: string, fileSystem: FileSystem): boolean {
  return ["docs", "doc"].some((name) => namesInFolder(join(top, name), fileSystem).some(isPageFile));
}

function foldersIn(folder: string, fileSystem: FileSystem): string[] {
  try {
    return fileSystem
      .list(folder)
      .filter(({ name, kind }) => kind === "folder" && !isIgnored(name) && !NOT_OWN.test(name))
      .map(({ name }) => name)
      .sort();
  } catch {
    return [];
  }
}
