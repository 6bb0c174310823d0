import type { Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { OWN_CONFIGURATION } from "./own-configuration.ts";

/** Reports a setting that proves wrong only once the site's files are known. */
export function reportAtKey(folder: SiteFolder, key: string, problem: Problem): void {
  const keyOf = (line: string): string => line.replace(/=.*/, "").replace(/["']/g, "").trim();
  const fits = (line: string): boolean => keyOf(line).toLowerCase() === key.toLowerCase();
  const files = [OWN_CONFIGURATION, "marque.toml"].flatMap((name) => folder.find(name) ?? []);
  const hasKey = (file: string): boolean => (folder.quiet().readText(file) ?? "").split("\n").some(fits);
  reportAtLine(folder, files.find(hasKey) ?? files[0] ?? ".", fits, problem);
}

/** Reports at the first line of a file that fits, or else at its top. */
export function reportAtLine(
  folder: SiteFolder,
  file: string,
  fits: (line: string) => boolean,
  problem: Problem,
): void {
  // What is wrong with the file itself was reported when it was first read.
  const lines = (folder.quiet().readText(file) ?? "").split(/\r\n?|\n/);
  folder.diagnostics.push(diagnose(problem, file, { line: lines.findIndex(fits) + 1 || 1, column: 1 }));
}
