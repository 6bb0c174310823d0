import { isAbsolute, join, relative, resolve, sep } from "node:path";
import {
  createMarquetry,
  type Diagnostic,
  type Dialect,
  type Marquetry,
  type ParseOptions,
} from "@marquetry/core";
import { preset } from "@marquetry/preset";
import { SetupError } from "@marquetry/site-model";
import { repositoryReader } from "@marquetry/source-kit";
import { nearestSite } from "../markers.ts";
import { namesBelow } from "./names-below.ts";

/** What a page is read with, given the site that it belongs to. */
export interface Project {
  /** The preset, with the site's plugins, directives and shortcodes. */
  marquetry: Marquetry;
  /** Pass it to `parse`. */
  defaultDialect?: string | Dialect;
  /** The dialect of the folder's tool as its configuration tunes it, where an overlay names another. */
  toolDialect?: string | Dialect;
  /** Takes paths from the working directory, and stays inside the repository or else the site. */
  readFile(path: string): Uint8Array | undefined;
  /** The folder of the configuration, if there is one. */
  root?: string;
  /** Warnings about the site's code. Each `file` can be opened from the working directory. */
  diagnostics: Diagnostic[];
  /** The absolute paths of the code that was loaded. */
  files: string[];
  /** What the directives add to a whole page. */
  css: string;
  js: string;
}

export interface ProjectOptions {
  /** For a stranger's files: no configuration is read, and none of their code is run. */
  safe?: boolean;
}

/**
 * Finds the nearest configuration in or above `folder`, as far as the top of its repository, and loads
 * the code that it names. Throws a `SetupError` whose files can be opened from the working directory.
 */
export async function openProject(folder = ".", { safe }: ProjectOptions = {}): Promise<Project> {
  const found = safe ? undefined : nearestSite(folder);
  if (!found) {
    const marquetry = createMarquetry([preset()]);
    return { marquetry, readFile: repositoryReader(folder), diagnostics: [], files: [], css: "", js: "" };
  }
  const { root, dialect } = found;
  const fromHere = (one: Diagnostic) => ({ ...one, file: relative(".", join(root, one.file)) });
  try {
    const { loadConfigured } = await import("./load-configured.ts");
    const code = await loadConfigured(root, found);
    const diagnostics = code.diagnostics.map(fromHere);
    return { defaultDialect: dialect, ...code, diagnostics, root, readFile: repositoryReader(root) };
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    throw new SetupError(error, error.diagnostics.map(fromHere));
  }
}

/** What to pass to `parse` for one of a project's pages. */
export function parseOptionsFor(file: string, project: Project): ParseOptions {
  const { defaultDialect, readFile, root } = project;
  const folder = root && (isAbsolute(file) ? resolve(root) : relative(".", root));
  const pathOfName = root === undefined ? undefined : namesBelow(root, project.marquetry);
  return { file, defaultDialect, readFile, pathOfName, root: folder?.replaceAll(sep, "/") };
}
