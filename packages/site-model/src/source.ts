import type { AnchorRule, Document } from "@marquetry/core";
import type { SiteFolder } from "./folder.ts";
import type { LinkRule, RoutedModel, SiteModel } from "./model.ts";
import type { SitePage } from "./page.ts";
import type { ProjectWriter } from "./writer.ts";

/**
 * A model, in which only `pages` is needed. By default the navigation mirrors the pages' folders, links are paths
 * of files or URLs, and the folder's other files are copied if a page links to them.
 */
export type SiteDescription = Pick<SiteModel, "pages"> &
  Partial<Omit<SiteModel, "pages" | "links">> & { links?: Partial<LinkRule> };

/** One tool's kind of docs folder. A source only describes: it renders nothing, and touches no disk. */
export interface SiteSource<Described extends SiteDescription = SiteModel> {
  /** What `source` and `anchors` call it in `marquetry.toml`. */
  name: string;
  /** Whether the folder has this tool's marker files. */
  detect(folder: SiteFolder): boolean;
  /** Its markers are no configuration, so beside `marquetry.toml` they do not count. */
  weakMarkers?: boolean;
  /** Whether a folder with no tool's marker files plainly is this tool's, by its data and a few of its pages. */
  resembles?(folder: SiteFolder): boolean | Promise<boolean>;
  /** It reads what no other source claims: a folder that has `marquetry.toml`, or one that has not. */
  fallback?: "configured" | "plain";
  /** Faults go to `folder.diagnostics`. Those that leave nothing to build are thrown as a `SetupError`. */
  describe(folder: SiteFolder): Described | Promise<Described>;
  /** Adds to a parsed page what the tool draws from its front matter and its place in the site. */
  completePage?(document: Document, page: SitePage, site: SiteModel): void;
  /** How the tool makes the ids of headings. GitHub's way by default. */
  anchors?: AnchorRule;
  /** The rule of a site whose model has `anchorOptions`. */
  tunedAnchors?(options: Record<string, unknown>): AnchorRule;
  /** Makes the tool a target of `migrate --tool`. It gets the site that is to move, as its own source read it. */
  writer?(site: RoutedModel): ProjectWriter | Promise<ProjectWriter>;
}
