import { extname } from "node:path";
import { type BuildOptions, type BuildResult, buildFolder } from "@marquetry/engine";
import { siteHost } from "./host/site-host.ts";

// The worker is a `.ts` file beside the sources, and a `.js` file in the built package.
const WORKER = new URL(`./worker${extname(import.meta.url)}`, import.meta.url);

/** Builds a folder into a static site. Faults in pages are diagnostics; faults in the set-up are thrown. */
export function buildSite({ search, workerScript, ...options }: BuildOptions): Promise<BuildResult> {
  const settings = search === undefined ? {} : { search };
  return buildFolder(siteHost, { ...options, settings, workerScript: workerScript ?? WORKER });
}
