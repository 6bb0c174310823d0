import { dirname, extname, join, relative } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { nearestSite } from "@marquetry/site/project";
import type { ConvertedFile } from "../pages/convert-files.ts";

/** Their extension says how to read them, whatever site they are in. */
const SELF_DESCRIBING = [".mq", ".json"];

/** A note on each configuration, such as `marque.toml`, that would have a copy read in the old dialect. */
export function outdatedMarkers(pages: ConvertedFile[], to: string): Diagnostic[] {
  const folders = pages
    .filter(({ newFile }) => !SELF_DESCRIBING.includes(extname(newFile).toLowerCase()))
    .map(({ file }) => dirname(file));
  const notes = new Map<string, Diagnostic>();
  for (const folder of new Set(folders)) {
    const site = nearestSite(folder);
    if (!site?.dialect || site.dialect === to || site.overlay) continue;
    const file = relative(".", join(site.root, site.file));
    const message = `This file has the folder's pages read as ${site.dialect}, so it is not copied.`;
    const hint = "Write the settings that you need into the new folder's own configuration.";
    notes.set(file, diagnose({ id: "convert-site-dialect", severity: "info", message, hint }, file));
  }
  return [...notes.values()];
}
