export { type Assets, buildAssets } from "./build-assets.ts";
export type { NavItem, OutlineEntry, PageLink, PageView } from "./page-view.ts";
export { renderPage } from "./shell/page.ts";
export { renderStandalone, type StandaloneView } from "./shell/standalone.ts";
