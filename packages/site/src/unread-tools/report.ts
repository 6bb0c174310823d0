import { relative, sep } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder, SiteModel } from "@marquetry/site-model";
import { isInside, someOf } from "@marquetry/source-kit";
import { markerIn, nearestSite } from "../markers.ts";
import { findUnreadProject } from "./find-project.ts";

/** Says once that a folder was made for a tool that no source describes, and what that costs. */
export function reportUnreadTool(folder: SiteFolder, site: SiteModel): void {
  const { root, boundary } = folder.bounds;
  if (isConfigured(folder, site)) return;
  const pages = site.pages.map(({ file }) => file);
  const project = findUnreadProject(root, pages, folder.fileSystem);
  if (!project) return;

  const { name, lost, otherPages } = project.tool;
  const marker = relative(root, project.marker).replaceAll(sep, "/");
  const unbuilt = otherPages
    ? folder
        .quiet()
        .list()
        .filter((file) => otherPages.test(file))
    : [];
  const message = [
    `\`${marker}\` shows that this was made for ${name}, which Marquetry does not read, so it is taken for a ${site.label}.`,
    `These do not carry over: ${lost}.`,
    ...(unbuilt.length > 0 ? [`These pages are not built: ${someOf(unbuilt)}.`] : []),
  ].join(" ");
  const hint =
    "Compare the pages and their addresses with the old site's. A `marquetry.toml` in the folder ends this note.";
  const place = isInside(project.marker, boundary) ? marker : ".";
  folder.diagnostics.push(diagnose({ id: "tool-unread", severity: "info", message, hint }, place));
}

/** Whether the folder is read by a configuration, which a vault's settings are not: any site may be edited as one. */
function isConfigured({ bounds: { root }, fileSystem }: SiteFolder, { dialect }: SiteModel): boolean {
  const marker = dialect === undefined ? markerIn(root, fileSystem) : nearestSite(root, fileSystem);
  return marker !== undefined && marker.dialect !== "obsidian";
}
