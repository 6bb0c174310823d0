import { diagnose } from "@marquetry/core/kit";
import type { SiteFolder } from "@marquetry/site-model";
import { reportAtLine } from "./report-at.ts";

const NAMED = 3;

/** The first few of some names, and how many more there are. */
export function someOf(names: string[]): string {
  const named = names.slice(0, NAMED).map((name) => `\`${name}\``);
  return named.join(", ") + (names.length > NAMED ? ` and ${names.length - NAMED} more` : "");
}

/** One warning for all the entries of a navigation that name no page. */
export function reportMissingPages(folder: SiteFolder, file: string, missing: string[]): void {
  const [first] = missing;
  if (first === undefined) return;
  reportAtLine(folder, file, (line) => line.includes(first), {
    id: "navigation-missing-page",
    message: `The navigation names pages that do not exist: ${someOf([...new Set(missing)])}.`,
    hint: "Add the pages, or remove their entries.",
  });
}

/** One note for all the files that only the other tool can make pages of. */
export function reportUnbuilt(folder: SiteFolder, files: string[], what: string, at = files[0]): void {
  if (files[0] === undefined) return;
  const message = `${what} are not built: ${someOf(files)}.`;
  const hint = "Write them as Markdown pages to have them in the site.";
  folder.diagnostics.push(diagnose({ id: "page-unsupported", severity: "info", message, hint }, at));
}
