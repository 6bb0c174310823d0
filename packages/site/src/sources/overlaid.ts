import { dirname, resolve } from "node:path";
import type { Dialect } from "@marquetry/core";
import { readSettings } from "../config/read-settings.ts";
import { reportAtLine } from "../config/report-at.ts";
import { SiteFolder } from "../folder/site-folder.ts";
import { outputFileOf } from "../site/urls.ts";
import { MARKERS, markerIn, nearestSite } from "./markers.ts";
import { nativeSource } from "./native/source.ts";
import type { Redirect, SiteDescription, SiteSource } from "./source.ts";

const OVERLAY = MARKERS.marquetry.file;

/** A source that describes a folder as its tool would, and lays `marquetry.toml` over that. */
export function overlaid(source: SiteSource): SiteSource {
  return source === nativeSource ? source : { ...source, describe: (folder) => describe(source, folder) };
}

function describe(source: SiteSource, folder: SiteFolder): SiteDescription {
  const { overlay, namesSource } = markerIn(folder.bounds.root) ?? {};
  if (!overlay) {
    const site = source.describe(folder);
    return inDialect(site, dialectRecordedNearby(source, site, folder));
  }
  const { dialect } = readSettings(folder, overlay, { overlay: true });
  const site = source.describe(without(overlay, folder));
  return {
    ...inDialect(site, dialect),
    files: site.files.filter(({ file }) => file !== overlay),
    redirects: [...site.redirects, ...(namesSource ? [] : fromNativeAddresses(site, folder))],
  };
}

/** The same folder, in which a source does not find `file`. */
function without(file: string, folder: SiteFolder): SiteFolder {
  const find = (name: string) => (folder.find(name) === file ? undefined : folder.find(name));
  return Object.assign(Object.create(folder), { find });
}

/** The tool's own dialect keeps the tuning of the tool's configuration. */
function inDialect(site: SiteDescription, dialect: string | undefined): SiteDescription {
  return dialect === undefined || dialect === nameOf(site.dialect) ? site : { ...site, dialect };
}

const nameOf = (dialect?: string | Dialect) => (typeof dialect === "object" ? dialect.name : dialect);

/** One site can be built from several folders, such as `docs/` and the one above it. */
function dialectRecordedNearby(
  source: SiteSource,
  { links }: SiteDescription,
  folder: SiteFolder,
): string | undefined {
  const { root } = folder.bounds;
  const ofConfigurations = markerIn(root) ? [] : [...folder.named].map((file) => dirname(file));
  for (const place of new Set([resolve(root, links.root), ...ofConfigurations])) {
    const site = nearestSite(place);
    if (site?.source !== source.name || !site.overlay) continue;
    folder.named.add(resolve(site.root, site.overlay));
    return site.pageDialect;
  }
  return undefined;
}

/** A folder whose overlay names no source may have been published as a native site. */
function fromNativeAddresses(site: SiteDescription, folder: SiteFolder): Redirect[] {
  reportAtLine(folder, folder.find(OVERLAY) ?? OVERLAY, (line) => /^\s*dialect/i.test(line), {
    id: "config-overlay",
    severity: "info",
    message: `This file names no \`source\`, so the folder is read as the ${site.label} that it holds.`,
    hint: 'Name the tool in `source`, or write `source = "marquetry"` for a native site.',
  });
  const urls = new Map(site.pages.map(({ file, url }) => [file, url]));
  const owned = [...site.pages, ...site.files].map(({ url }) => url);
  const taken = new Set([...owned, ...site.redirects.map(({ from }) => from)].map(outputFileOf));
  return nativeSource.describe(new SiteFolder(folder.bounds)).pages.flatMap(({ file, url }) => {
    const to = urls.get(file);
    return to === undefined || taken.has(outputFileOf(url)) ? [] : [{ from: url, to }];
  });
}
