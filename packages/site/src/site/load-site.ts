import type { Diagnostic } from "@marquetry/core";
import { readBase } from "../config/read-settings.ts";
import { reportAtKey } from "../config/report-at.ts";
import type { FolderBounds } from "../folder/list-files.ts";
import type { SiteFolder } from "../folder/site-folder.ts";
import { pagesLeftInDist } from "../folder/written-pages.ts";
import type { Look } from "../look/look-reader.ts";
import { readSiteLook } from "../look/site-look.ts";
import { firstPageOf } from "../navigation/entries.ts";
import { SetupError } from "../setup-error.ts";
import type { SiteDescription } from "../sources/source.ts";
import { anchorNames, detectSource } from "../sources/table.ts";
import { reportUnreadTool } from "../sources/unread/report.ts";
import { baseOfUrl } from "./addresses.ts";
import { withHostFiles } from "./host-files.ts";
import { withPictures } from "./pictures.ts";
import { withPortableUrls } from "./portable-urls.ts";
import { withRedirects } from "./redirects.ts";
import { settleRoutes } from "./routes.ts";
import { withoutScriptLinks } from "./script-links.ts";

/** All that any page needs to know of its site. It is plain data, and has one owner for each URL. */
export interface Site extends SiteDescription {
  /** The name of the source that described it. */
  source: string;
  bounds: FolderBounds;
  /** The theme and layout of pages that choose none. */
  look: Look;
  /** The dialect of every page, whatever the page says. */
  forcedDialect?: string;
}

export interface LoadOptions {
  base?: string;
  dialect?: string;
  search?: boolean;
}

/** Reads a folder's configuration, navigation and page headers, but parses no page. */
export function loadSite(
  folder: SiteFolder,
  options: LoadOptions,
): { site: Site; diagnostics: Diagnostic[] } {
  const base = options.base === undefined ? undefined : readBase(options.base);
  const source = detectSource(folder, options.dialect);
  const described = withoutScriptLinks(source.describe(folder), folder);
  const complete = withRedirects(withPictures(withHostFiles(described, folder), folder), folder);
  const description = withPortableUrls(complete, folder.diagnostics);
  if (description.links.root === "") folder.diagnostics.push(...pagesLeftInDist(folder.bounds));
  reportUnreadTool(folder, description);
  const { diagnostics, bounds } = folder;
  if (description.pages.length === 0) {
    const message = `There are no pages in \`${bounds.root}\`.`;
    const hint = "Add a `.md`, `.mdx` or `.mq` file, such as `index.md`, or give the folder that has them.";
    throw new SetupError({ id: "site-empty", message, hint }, diagnostics);
  }
  checkAnchors(description.settings.anchors, folder);
  const site: Site = {
    ...description,
    ...settleRoutes(description, firstPageOf(description.navigation), diagnostics),
    settings: {
      ...description.settings,
      base: base ?? description.settings.base ?? baseOfUrl(description.settings.url),
      search: options.search ?? description.settings.search,
    },
    source: source.name,
    look: readSiteLook(folder, source.name, {
      ...description.settings,
      base: base ?? description.settings.base,
    }),
    bounds,
    forcedDialect: options.dialect,
  };
  return { site, diagnostics };
}

function checkAnchors(name: string | undefined, folder: SiteFolder): void {
  if (name === undefined || anchorNames().includes(name)) return;
  reportAtKey(folder, "anchors", {
    id: "config-invalid-value",
    message: `\`anchors\` names no tool that is known, so anchors are GitHub's.`,
    hint: `Choose one of ${anchorNames().join(", ")}.`,
  });
}
