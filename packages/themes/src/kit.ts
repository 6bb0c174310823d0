// For Marquetry's own packages. Any release may change it.

export { ownershipOf } from "./appearance/appearance-reader.ts";
export { readTheme, themeNamesOf } from "./appearance/reference-theme.ts";
export { readSiteAppearance } from "./appearance/site-appearance.ts";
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
export { compileStyles } from "./own-styles.ts";
export { extrasFor, type PageExtra, readExtra } from "./page-extras.ts";
export { prepareShell, renderOwnShell, usesKey } from "./shell/own-shell.ts";
export { INLINE_SCRIPT } from "./shell/page.ts";
export { renderRedirect } from "./shell/redirect.ts";
export { adaptedToolStyles } from "./site/brand-styles.ts";
export { themeSource, themeTemplate } from "./theme-source.ts";
