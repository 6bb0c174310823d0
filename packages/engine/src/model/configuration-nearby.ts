import { dirname, join, relative, resolve, sep } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder, SiteModel } from "@marquetry/site-model";
import { isInside, OWN_CONFIGURATION, peekAtConfiguration, readSettings } from "@marquetry/source-kit";
import { inDialect } from "./overlay.ts";

/**
 * A `marquetry.toml` may lie among a site's pages, or above it. If it names the site's source, its dialect counts,
 * since the pages were converted to that. Its other settings are paths from elsewhere, so they are reported.
 */
export function withConfigurationNearby(model: SiteModel, source: string, folder: SiteFolder): SiteModel {
  const { root, boundary } = folder.bounds;
  const pages = resolve(root, model.links.root);
  const places = new Set([pages, ...[...folder.named].map(dirname)]);
  for (const place of places) {
    if (isInside(dirname(place), boundary)) places.add(dirname(place));
    const file = relative(root, join(place, OWN_CONFIGURATION)).replaceAll(sep, "/");
    if (place === root || !folder.has(file)) continue;
    const recorded = peekAtConfiguration(folder, file);
    if (recorded.source === source || place === pages) reportUnused(file, model, folder);
    if (recorded.source === source && !folder.find(OWN_CONFIGURATION))
      return inDialect(model, recorded.dialect);
  }
  return model;
}

function reportUnused(file: string, { label }: SiteModel, folder: SiteFolder): void {
  const keys = Object.keys(readSettings(folder.quiet(), file)).filter(
    (key) => !["source", "dialect"].includes(key),
  );
  if (keys.length === 0) return;
  const message = `This file is not in the folder of the ${label}, so these have no effect on it: ${keys.join(", ")}.`;
  const hint = `Write them in a \`${OWN_CONFIGURATION}\` beside the site's configuration.`;
  folder.diagnostics.push(diagnose({ id: "config-overlay", severity: "info", message, hint }, file));
}
