import type { Asset, SiteHooks } from "./hooks.ts";
import type { Shell, Theme } from "./shell.ts";
import type { SiteDescription, SiteSource } from "./source.ts";

/** What a plugin brings to sites, beside what it brings to pages. */
export interface SiteParts {
  /** A site's own are asked before the built-in ones. */
  sources?: SiteSource<SiteDescription>[];
  themes?: Theme[];
  /** Stylesheets and scripts join every page. Other files are written beside them, under their own names. */
  assets?: Asset[];
  site?: SiteHooks;
  shell?: Shell;
}

declare module "@marquetry/core" {
  interface Plugin extends SiteParts {}
}
