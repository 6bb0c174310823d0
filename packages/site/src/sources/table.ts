import type { SiteFolder } from "../folder/site-folder.ts";
import { juicerSource } from "./juicer/source.ts";
import { marqueSource } from "./marque/source.ts";
import { bareSource, nativeSource } from "./native/source.ts";
import type { SiteSource } from "./source.ts";

/** In order of precedence. */
const SOURCES: SiteSource[] = [nativeSource, marqueSource, juicerSource];

export function detectSource(folder: SiteFolder): SiteSource {
  return SOURCES.find((source) => source.detect(folder)) ?? bareSource;
}

export function sourceNamed(name: string): SiteSource {
  return SOURCES.find((source) => source.name === name) ?? bareSource;
}
