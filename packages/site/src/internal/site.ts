// For Marquetry's own packages. Any release may change it.

export { keepAside } from "../build/keep-aside.ts";
export { orderDiagnostics } from "../build/order-diagnostics.ts";
export { originOf } from "../folder/generator-tag.ts";
export { realPathOf } from "../folder/paths.ts";
export { checkLonePage } from "../links/check-lone-page.ts";
export { readTheme } from "../look/reference-theme.ts";
export type { OpenedSite, PageResult, Resource } from "../open/opened-site.ts";
export type { PageReader } from "../open/page-reader.ts";
export { type OpenOptions, SiteOpener } from "../open/site-opener.ts";
