import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { diagnose } from "@marquetry/core/kit";
import { nearestSite } from "@marquetry/site/project";
import { realPathOf } from "@marquetry/source-kit";
import { findPages } from "./find/find-pages.ts";
import { convertFiles } from "./pages/convert-files.ts";
import type { Dialects } from "./pages/dialects.ts";
import type { InPlaceResult } from "./results.ts";
import { EarlierConversions } from "./site/earlier-conversions.ts";
import { recordDialect } from "./site/record-dialect.ts";
import { linksLeftBehind, surroundingsOf } from "./site/surrounding-site.ts";
import { pagesNoLongerRead } from "./site/unread-pages.ts";
import { recover, replaceTogether } from "./write/journal.ts";
import { obstaclesInPlace, replacementsFor, writeProtection } from "./write/write-in-place.ts";

const NOTHING_DONE = { converted: 0, renamed: 0, unchanged: 0, skipped: 0 };

/** Replaces pages, and renames those whose extension changes. The next call finishes an interrupted one. */
export async function convertInPlace(paths: string[], { to, dialect }: Dialects): Promise<InPlaceResult> {
  const dialects = { to, dialect };
  const [folder, named] = journalFolders(paths);
  const request = JSON.stringify([paths.map((path) => resolve(path)), dialects]);
  const earlier = recover(folder) ?? recover(named);
  // To go on would read converted pages in their old dialect, or miss those that were named and are now renamed.
  if (earlier) {
    const resumed = { ...NOTHING_DONE, outcome: "resumed", sources: new Map() } as const;
    if (earlier.request === request) return { ...resumed, diagnostics: earlier.diagnostics };
    const message =
      "An interrupted conversion of this folder was finished first, and this one was not begun.";
    const problem = {
      id: "convert-unfinished",
      message,
      hint: "Run the command again if you still need it.",
    };
    const refusal = diagnose({ ...problem, severity: "error" }, paths[0] ?? ".");
    return { ...resumed, diagnostics: [...earlier.diagnostics, refusal] };
  }

  const found = await findPages(paths, dialects);
  const around = await surroundingsOf(found);
  found.navigation.push(...around.navigation);
  found.pageRoots.push(...around.pageRoots);
  const before = new EarlierConversions(paths, dialects);
  const options = { ...dialects, obstacle: obstaclesInPlace(), isConverted: before.covers };
  const { pages, navigation, renames, diagnostics, sources } = await convertFiles(found, options);
  if (renames.size > 0 && navigation.length < found.navigation.length) {
    return { ...NOTHING_DONE, outcome: "blocked", diagnostics, sources };
  }
  const failures = pages.flatMap(({ file, isChanged }) => (isChanged && writeProtection(file)) || []);
  const failed = new Set(failures.map(({ file }) => file));
  const done = pages.filter(({ file }) => !failed.has(file));
  const doneFiles = new Set(done.map(({ file }) => file));
  const leftAlone = found.pages.filter(({ file }) => !doneFiles.has(file));
  if (renames.size > 0)
    diagnostics.push(...(await linksLeftBehind([...around.pages, ...leftAlone], renames)));

  const record = await recordDialect({ paths, found, pages: done, navigation }, dialects);
  const replacements = replacementsFor([...record.pages, ...record.others]);
  if (replacements.length > 0) failures.push(...(await replaceTogether(folder, request, replacements)));
  const changed = record.pages.filter(({ isChanged }) => isChanged);
  const notes = [...before.notes, ...record.notes, ...(await pagesNoLongerRead(changed, found))];
  return {
    diagnostics: [...diagnostics, ...failures, ...notes],
    sources,
    outcome: "converted",
    converted: changed.length,
    renamed: changed.filter(({ file, newFile }) => file !== newFile).length,
    unchanged: done.length - changed.length,
    skipped: leftAlone.length,
  };
}

/**
 * Where the journal goes, so that a run on another part of the site finds it too, and the folder that was named.
 * Both are the same on the next run, although a page that was named may be gone by then.
 */
function journalFolders([first = "."]: string[]): [string, string] {
  const isFolder = existsSync(first) && statSync(first).isDirectory();
  const named = realPathOf(resolve(isFolder ? first : dirname(first)));
  const site = nearestSite(named);
  return [site && !writeProtection(join(site.root, site.file)) ? site.root : named, named];
}
