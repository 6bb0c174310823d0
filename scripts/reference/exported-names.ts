import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseSync } from "oxc-parser";

/** The names that a TypeScript module exports, types too, in order. `export *` is followed. */
export function exportedNames(file: string): string[] {
  const { staticExports } = parseSync(file, readFileSync(file, "utf8")).module;
  const names = staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ exportName, moduleRequest }) => {
      if (exportName.kind !== "None" || !moduleRequest) return exportName.name ?? "default";
      return exportedNames(join(dirname(file), moduleRequest.value));
    });
  return [...new Set(names)].sort();
}
