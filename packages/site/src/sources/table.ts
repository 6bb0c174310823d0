import type { AnchorRule } from "@marquetry/core";
import type { SiteFolder } from "../folder/site-folder.ts";
import { docusaurusSource } from "./docusaurus/source.ts";
import { juicerSource } from "./juicer/source.ts";
import { markerIn } from "./markers.ts";
import { marqueSource } from "./marque/source.ts";
import { mdbookSource } from "./mdbook/source.ts";
import { mintlifySource } from "./mintlify/source.ts";
import { mkdocsSource } from "./mkdocs/source.ts";
import { bareSource, nativeSource } from "./native/source.ts";
import { obsidianSource } from "./obsidian/source.ts";
import { overlaid } from "./overlaid.ts";
import type { SiteDescription, SiteSource } from "./source.ts";
import { starlightSource } from "./starlight/source.ts";
import { vitePressSource } from "./vitepress/source.ts";

/** In order of precedence. */
const SOURCES: SiteSource[] = [
  nativeSource,
  marqueSource,
  juicerSource,
  mkdocsSource,
  vitePressSource,
  mdbookSource,
  docusaurusSource,
  starlightSource,
  mintlifySource,
  obsidianSource,
];

/** The source that reads a folder, with the folder's overlay. */
export function detectSource(folder: SiteFolder, dialect?: string): SiteSource {
  return overlaid(chooseSource(folder, dialect));
}

/** By marker files, of which `dialect` chooses among several; else by `dialect`; else by the folder's looks. */
function chooseSource(folder: SiteFolder, dialect?: string): SiteSource {
  const marked = sourcesMarkedIn(folder);
  const named = SOURCES.find((source) => source.name === dialect);
  if (marked[0]) return named && marked.includes(named) ? named : marked[0];
  // Only a source that can do without its marker files says what its folders look like.
  if (dialect !== undefined && dialect !== "auto") return named?.resembles ? named : bareSource;
  return SOURCES.find((source) => source.resembles?.(folder)) ?? bareSource;
}

/** Only one, where `marquetry.toml` decides. */
export function sourcesMarkedIn(folder: SiteFolder): SiteSource[] {
  const marker = markerIn(folder.bounds.root);
  if (marker?.overlay || marker?.namesSource) return [sourceNamed(marker.source)];
  return SOURCES.filter((source) => source.detect(folder));
}

export function sourceNamed(name: string): SiteSource {
  return SOURCES.find((source) => source.name === name) ?? bareSource;
}

/** What the setting `anchors` may be. */
export const anchorNames = (): string[] => ["github", ...SOURCES.map(({ name }) => name)];

export function anchorRuleOf(
  site: { source: string } & Pick<SiteDescription, "anchorOptions" | "settings">,
): AnchorRule {
  const { anchors, tunedAnchors } = sourceNamed(site.settings.anchors ?? site.source);
  return site.anchorOptions && tunedAnchors ? tunedAnchors(site.anchorOptions) : anchors;
}
