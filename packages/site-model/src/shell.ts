import type { Diagnostic, Document, Marquetry, Root } from "@marquetry/core";
import type { SiteFolder } from "./folder.ts";
import type { OutputFile } from "./hooks.ts";
import type { RoutedModel } from "./model.ts";
import type { SitePage } from "./page.ts";

/** Colours, fonts and spacing, chosen with `theme = "name"`. A relative `file` starts at the plugin's own. */
export type Theme = { name: string } & ({ css: string } | { file: string | URL });

/** Draws the page around the content. A site has one, so a second needs `overrides: ["shell"]`. */
export interface Shell<Plan = unknown> {
  /** Once, after routes. `plan` is JSON for `open`, and `files` are those that every page shares. */
  prepare(context: ShellContext): Promise<{ plan: Plan; files: OutputFile[] }>;
  /** Once in each thread. */
  open(context: ShellContext, plan: Plan): PageWrapper;
}

export interface ShellContext {
  site: RoutedModel;
  folder: SiteFolder;
  marquetry: Marquetry;
  themes: Theme[];
  /** The URLs of the plugins' assets, for every page. */
  assets: AssetUrls;
}

export interface AssetUrls {
  stylesheets: string[];
  scripts: string[];
}

export interface PageWrapper {
  wrap(page: PageContent): WrappedPage;
  /** What has no source file: redirects, a 404 page and the like. A page or file of the site wins over each. */
  ownFiles(treeOf: (page: SitePage) => Root | undefined): OutputFile[];
}

export interface PageContent {
  page: SitePage;
  document: Document;
  /** The HTML of its tree. */
  content: string;
  /** Those that plugins added to this page alone. */
  assets: AssetUrls;
  companions: { type: string; url: string }[];
}

export interface WrappedPage {
  html: string;
  /** What this page loads and others may not. Each URL's content is read once in a thread. */
  files: OutputFile[];
  diagnostics: Diagnostic[];
}
