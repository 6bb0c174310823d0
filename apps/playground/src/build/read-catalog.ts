import { existsSync, readFileSync } from "node:fs";
import { createMarquetry } from "@marquetry/core";
import { preset } from "@marquetry/preset";
import type { Catalog, Sample } from "../catalog.ts";

/** A dialect's sample is the file of its name in `samples`. */
export function readCatalog(): Catalog {
  const dialects = [...createMarquetry([preset()]).registry.dialects.values()]
    .map(({ name, description }) => ({ name, description }))
    .sort((a, b) => a.name.localeCompare(b.name));
  const ofDialects = dialects
    .filter(({ name }) => name !== "auto" && existsSync(fileOf(name)))
    .map(({ name }) => readSample(name, name, name));
  const mixed = readSample("Mixed notations", "auto", "auto");
  return { dialects, samples: [mixed, readSample("Mistakes", "auto", "mistakes"), ...ofDialects] };
}

function readSample(name: string, dialect: string, file: string): Sample {
  return { name, dialect, text: readFileSync(fileOf(file), "utf8") };
}

function fileOf(name: string): URL {
  return new URL(`../../samples/${name}.md`, import.meta.url);
}
