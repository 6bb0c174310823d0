import { extname } from "node:path";
import { type BuildOptions, type BuildResult, buildFolder } from "@marquetry/engine";
import { withUndrawnGrouped } from "@marquetry/plugin-templates";
import { SetupError } from "@marquetry/site-model";
import { siteHost } from "./host/site-host.ts";
import { locateSite } from "./locate/locate-site.ts";

// The worker is a `.ts` file beside the sources, and a `.js` file in the built package.
const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);

/** Builds the site that a folder stands for. Faults in pages are diagnostics; faults in the set-up are thrown. */
export async function buildSite({ search, workerScript, ...options }: BuildOptions): Promise<BuildResult> {
  const settings = search === undefined ? {} : { search };
  const { diagnostics: notes, ...place } = await locateSite(options);
  try {
    const result = await buildFolder(siteHost, {
      ...options,
      ...place,
      settings,
      workerScript: workerScript ?? WORKER,
    });
    return { ...result, diagnostics: [...notes, ...withUndrawnGrouped(result.diagnostics)] };
  } catch (error) {
    if (!(error instanceof SetupError) || notes.length === 0) throw error;
    throw new SetupError(error, [...notes, ...error.diagnostics]);
  }
}
