import type { SiteSource } from "@marquetry/site-model";
import { mkdocsAnchors } from "./anchors.ts";
import { configurationAbove, ownConfiguration } from "./configuration/read-configuration.ts";
import { DIALECT } from "./dialect.ts";
import { FOLDER_FILES } from "./navigation/folder-files.ts";

export const mkdocsSource: SiteSource = {
  name: DIALECT,
  detect: (folder) => ownConfiguration(folder) !== undefined,
  resembles: (folder) =>
    configurationAbove(folder) !== undefined || Object.values(FOLDER_FILES).some((name) => folder.has(name)),
  // Every build asks each source whether the folder is its own, and most need no more of it.
  describe: async (folder) => (await import("./describe.ts")).describe(folder),
  anchors: mkdocsAnchors(),
  tunedAnchors: mkdocsAnchors,
  writer: async (site) => (await import("./writer/writer.ts")).mkdocsWriter(site),
};
