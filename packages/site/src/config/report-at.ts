import { join } from "node:path";
import type { Problem } from "@marquetry/core";
import { diagnose } from "@marquetry/core/internal";
import { SiteFolder } from "../folder/site-folder.ts";
import { peekAtOverlay } from "./overlay.ts";

/** Reports a setting that proves wrong only once the site's files are known. */
export function reportAtKey(folder: SiteFolder, key: string, problem: Problem): void {
  const [ours, marque] = [folder.find("marquetry.toml"), folder.find("marque.toml")];
  const isOverlay = ours && marque && peekAtOverlay(join(folder.bounds.root, ours)).source === "marque";
  const file = (isOverlay ? marque : (ours ?? marque)) ?? ".";
  const keyOf = (line: string): string => line.replace(/=.*/, "").replace(/["']/g, "").trim();
  reportAtLine(folder, file, (line) => keyOf(line).toLowerCase() === key.toLowerCase(), problem);
}

/** Reports at the first line of a file that fits, or else at its top. */
export function reportAtLine(
  folder: SiteFolder,
  file: string,
  fits: (line: string) => boolean,
  problem: Problem,
): void {
  // What is wrong with the file itself was reported when it was first read.
  const lines = (new SiteFolder(folder.bounds).readText(file) ?? "").split(/\r\n?|\n/);
  folder.diagnostics.push(diagnose(problem, file, { line: lines.findIndex(fits) + 1 || 1, column: 1 }));
}
