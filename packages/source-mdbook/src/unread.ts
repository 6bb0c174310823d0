import type { SiteFolder } from "@marquetry/site-model";
import { reportUnreadPlugins } from "@marquetry/source-kit";
import { CONFIGURATION, type Configuration } from "./configuration.ts";

/** Preprocessors whose work Marquetry does in its own way. */
const COVERED = /^(?:links|index|katex|mermaid|alerts)$/;

export function reportUnread(folder: SiteFolder, { preprocessor }: Configuration): void {
  const file = folder.find(CONFIGURATION);
  if (file) reportUnreadPlugins(folder, file, { preprocessor: Object.keys(preprocessor) }, COVERED);
}
