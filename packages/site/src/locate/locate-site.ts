import { isAbsolute, join, relative, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { FileSystem } from "@marquetry/site-model";
import { diskFileSystem, isPageFile, namesInFolder, realPathOf, repositoryOf } from "@marquetry/source-kit";
import { markerIn } from "../markers.ts";
import { siteAround } from "./site-around.ts";
import { isProject, sitesBelow } from "./sites-below.ts";

export interface LocateOptions {
  /** The folder that the user gave. */
  dir: string;
  /** With a dialect, the folder is read as it is. */
  dialect?: string;
  /** The disk by default. */
  fileSystem?: FileSystem;
}

export interface SiteLocation {
  /** The site's folder. Like each `file` of the notes, it can be opened from the working directory. */
  dir: string;
  /** The folder that was given, if the site is in another. */
  named?: string;
  /** Of sites nearby that were not chosen. */
  diagnostics: Diagnostic[];
}

/** Not `SUMMARY.md` in capitals, which other tools keep among their pages. */
const OWN_NAVIGATION = /^(?:(?:[Nn]avigation|[Ss]ummary|NAVIGATION|SUMMARY)\.(?:mq|MQ)|[Ss]ummary\.md)$/;
const OWN_HOME = /^(?:index|summary)\./i;

/** Finds the site that a folder stands for: itself, the one that has its pages there, or a repository's only one. */
export async function locateSite(options: LocateOptions): Promise<SiteLocation> {
  const { dir, dialect, fileSystem = diskFileSystem } = options;
  const folder = realPathOf(resolve(dir), fileSystem);
  const itself = (...diagnostics: Diagnostic[]): SiteLocation => ({ dir, diagnostics });
  const names = namesInFolder(folder, fileSystem);
  if (dialect !== undefined || names.some((name) => OWN_NAVIGATION.test(name))) return itself();

  const marker = markerIn(folder, fileSystem);
  const below = () => (mayHoldSite(folder, fileSystem) ? sitesBelow(folder, fileSystem) : []);
  if (marker?.source === "marquetry" && !marker.namesSource)
    return itself(...below().map((site) => unusedSite(dir, marker.file, site)));
  // A vault's settings, or the list of a sidebar, may lie among the pages of a site that is configured above.
  if (marker && (marker.namesSource || marker.overlay || !/^\.obsidian$|^sidebars\./i.test(marker.file)))
    return itself();

  const spelled = (root: string): string => (isAbsolute(dir) ? root : relative(".", root) || ".");
  const around = await siteAround(folder, fileSystem);
  if (around?.isWhole) return { dir: spelled(around.root), named: dir, diagnostics: [] };
  if (around) return itself(sectionOf(dir, spelled(around.root)));

  const [site, ...others] = marker ? [] : below().map((path) => join(dir, path));
  if (site === undefined) return itself();
  if (others.length > 0) return itself(severalSites(dir, [site, ...others]));
  return { dir: site, named: dir, diagnostics: [] };
}

/** The top of a repository or a project does, unless it is laid out as a site itself. */
function mayHoldSite(folder: string, fileSystem: FileSystem): boolean {
  const pagesIn = (path: string): string[] => namesInFolder(path, fileSystem).filter(isPageFile);
  if (pagesIn(folder).some((name) => OWN_HOME.test(name))) return false;
  if (pagesIn(join(folder, "pages")).length > 0) return false;
  return (repositoryOf(folder, fileSystem) ?? folder) === folder || isProject(folder, fileSystem);
}

function severalSites(dir: string, sites: string[]): Diagnostic {
  const list = sites.map((site) => `\`${site}\``).join(", ");
  const message = `This folder holds ${sites.length} sites, so none is chosen and it is read as a whole: ${list}.`;
  const hint = `Give the folder of one, as in \`marquetry build ${sites[0]}\`.`;
  return diagnose({ id: "site-nearby", severity: "info", message, hint }, dir);
}

function sectionOf(dir: string, site: string): Diagnostic {
  const message = `This folder is a section of the site in \`${site}\`, and is read as a site of its own.`;
  const hint = `For the whole site, give \`${site}\`.`;
  return diagnose({ id: "site-nearby", severity: "info", message, hint }, dir);
}

function unusedSite(dir: string, configuration: string, site: string): Diagnostic {
  const message = `This file makes the whole folder a native site, so the configuration in \`${site}/\` is not used.`;
  const hint = `To set up that site, move this file into \`${site}/\`. Otherwise write \`source = "marquetry"\`.`;
  return diagnose({ id: "site-nearby", severity: "info", message, hint }, join(dir, configuration));
}
