export { type Assets, buildAssets, buildSearchAssets } from "./build-assets.ts";
export { builtInStyles } from "./built-in-styles.ts";
export {
  builtInLayout,
  builtInTheme,
  DEFAULT_LAYOUT,
  DEFAULT_THEME,
  LAYOUTS,
  type Layout,
  THEMES,
} from "./catalog.ts";
export { compileStyles } from "./own-styles.ts";
export { extrasFor, type PageExtra, readExtra } from "./page-extras.ts";
export type { NavItem, OutlineEntry, PageLink, PageView } from "./page-view.ts";
export { escapeHtml } from "./shell/escape.ts";
export { prepareShell, renderOwnShell, usesKey } from "./shell/own-shell.ts";
export { INLINE_SCRIPT, renderPage } from "./shell/page.ts";
export { renderRedirect } from "./shell/redirect.ts";
export { renderStandalone, type StandaloneView } from "./shell/standalone.ts";
export { themeSource, themeTemplate } from "./theme-source.ts";
