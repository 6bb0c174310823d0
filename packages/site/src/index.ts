export { buildSite } from "./build/build-site.ts";
export type { BuildOptions, BuildProgress, BuildResult } from "./build/options.ts";
export { orderDiagnostics } from "./build/order-diagnostics.ts";
export { checkLonePage } from "./links/check-lone-page.ts";
export { readTheme } from "./look/reference-theme.ts";
export type { ChangeReach, OpenedSite, PageResult, Resource } from "./open/opened-site.ts";
export type { PageReader } from "./open/page-reader.ts";
export { type OpenOptions, SiteOpener } from "./open/site-opener.ts";
export { SetupError } from "./setup-error.ts";
