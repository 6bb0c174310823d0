// For Marquetry's own packages. Any release may change it.

export { buildSearchAssets } from "./build-assets.ts";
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
export { ownershipOf } from "./look/look-reader.ts";
export { readTheme } from "./look/reference-theme.ts";
export { readSiteLook } from "./look/site-look.ts";
export { compileStyles } from "./own-styles.ts";
export { extrasFor, type PageExtra, readExtra } from "./page-extras.ts";
export { prepareShell, renderOwnShell, usesKey } from "./shell/own-shell.ts";
export { INLINE_SCRIPT } from "./shell/page.ts";
export { renderRedirect } from "./shell/redirect.ts";
export { themeSource, themeTemplate } from "./theme-source.ts";
