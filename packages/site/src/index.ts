export { buildSite } from "./build/build-site.ts";
export type { BuildOptions, BuildProgress, BuildResult } from "./build/options.ts";
export { SetupError } from "./setup-error.ts";
