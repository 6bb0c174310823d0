export type { BuildOptions, BuildProgress, BuildResult } from "@marquetry/engine";
export { SetupError } from "@marquetry/site-model";
export { buildSite } from "./build-site.ts";
export { siteHost } from "./host/site-host.ts";
export { type LocateOptions, locateSite, type SiteLocation } from "./locate/locate-site.ts";
