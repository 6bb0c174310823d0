export { type Assets, buildAssets } from "./build-assets.ts";
export { renderPage } from "./shell/page.ts";
export { renderStandalone, type StandaloneView } from "./shell/standalone.ts";
export type { PageView } from "./view/page.ts";
export type { NavItem, OutlineEntry, PageLink } from "./view/wayfinding.ts";
