import { join, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { BuildOpener, type OnDemandBuild, orderDiagnostics } from "@marquetry/engine";
import { withUndrawnGrouped } from "@marquetry/plugin-templates";
import { locateSite, siteHost } from "@marquetry/site";
import { builtOnDemand, openBuiltFolder } from "./comparison/built-site.ts";
import { type Comparison, compareSites } from "./comparison/compare-sites.ts";
import { spoilsPage } from "./gaps/classify.ts";
import { gapsOfComparison } from "./gaps/from-comparison.ts";
import { gapsOfDiagnostics, unbuiltPages } from "./gaps/from-diagnostics.ts";
import { GAP_KINDS, type Gap } from "./gaps/gap.ts";

export interface AuditOptions {
  dir: string;
  /** The folder into which the site's own tool built it. */
  against?: string;
}

export interface Audit {
  /** What the folder was taken for, as in `MkDocs site`. */
  source: string;
  /** The site's folder, if it is not the one that was named. */
  foundIn?: string;
  /** `total` includes the pages that only the other tool can build. */
  pages: { total: number; whole: number };
  /** What did not come through, worst first. */
  gaps: Gap[];
  comparison?: Comparison;
}

/** Builds a site in memory, and says what of it comes through. Faults in the set-up are thrown. */
export async function auditSite({ dir, against }: AuditOptions): Promise<Audit> {
  const before = against === undefined ? undefined : openBuiltFolder(against);
  const { diagnostics: notes, ...place } = await locateSite({ dir });
  const site = await new BuildOpener(siteHost, place).open();
  const diagnostics = withUndrawnGrouped(orderDiagnostics([...notes, ...(await site.check())], "."));
  const comparison = before && (await compareSites(before, builtOnDemand(site), { base: site.base }));

  const gaps = [...gapsOfDiagnostics(diagnostics), ...(comparison ? gapsOfComparison(comparison) : [])];
  const spoiled = await spoiledPages(site, diagnostics, comparison);
  return {
    source: site.source,
    ...(place.named !== undefined && { foundIn: place.dir }),
    pages: { total: site.pageCount + unbuiltPages(diagnostics), whole: site.pageCount - spoiled.size },
    gaps: gaps.sort((left, right) => GAP_KINDS.indexOf(left.kind) - GAP_KINDS.indexOf(right.kind)),
    ...(comparison && { comparison }),
  };
}

/** The files of the pages that lack something, in their own text or in what they include. */
async function spoiledPages(
  site: OnDemandBuild,
  diagnostics: Diagnostic[],
  comparison: Comparison | undefined,
): Promise<Set<string>> {
  const faulty = new Set(diagnostics.filter(spoilsPage).map(({ file }) => resolve(file)));
  const pathOf = (file: string): string => resolve(join(site.reader.dir, file));
  const ofPages = new Set(site.pageFiles.map(pathOf));
  const hasFaultyPart = [...faulty].some((path) => !ofPages.has(path));
  const spoiled = new Set<string>();
  for (const { file, from = file } of site.renderer.site.pages) {
    const parts = hasFaultyPart ? (await site.render(file)).dependencies : [];
    if ([pathOf(from), ...parts].some((path) => faulty.has(path))) spoiled.add(file);
  }
  for (const { now } of [...(comparison?.anchors.lost ?? []), ...(comparison?.words.lost ?? [])]) {
    const found = await site.find(now);
    if (found?.kind === "page") spoiled.add(found.file);
  }
  return spoiled;
}
