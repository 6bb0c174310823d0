import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { nearestSite } from "@marquetry/site/project";
import { readError, realPathOf } from "@marquetry/source-kit";
import { dialectNamed } from "../arguments/dialect-named.ts";
import { UsageError } from "../arguments/usage-error.ts";
import { type FoundFiles, findFiles } from "../input/find-pages.ts";
import { projectOf } from "../input/project.ts";
import { readInput } from "../input/read-input.ts";
import { encodeLike } from "../output/encode-like.ts";
import { count } from "../report/summary.ts";
import { printableJson, printableLines } from "../terminal/printable.ts";
import { stdout } from "../terminal/streams.ts";
import { withNewDialect } from "./configuration.ts";
import { convertFiles } from "./convert-files.ts";
import { convertPage } from "./convert-pages.ts";
import type { Dialects } from "./dialects.ts";
import { EarlierConversions } from "./earlier-conversions.ts";
import { fileFailure } from "./file-failure.ts";
import { recover, replaceTogether } from "./journal.ts";
import { outdatedMarkers } from "./outdated-markers.ts";
import { OutwardLinks } from "./outward-links.ts";
import { recordDialect } from "./record-dialect.ts";
import { isUnread, readPage } from "./source-page.ts";
import { linksLeftBehind, surroundingsOf } from "./surrounding-site.ts";
import { pagesNoLongerRead } from "./unread-pages.ts";
import { commonFolder, overwritesSource, writeCopy } from "./write-copy.ts";
import { obstaclesInPlace, replacementsFor, writeProtection } from "./write-in-place.ts";

export interface Outcome {
  diagnostics: Diagnostic[];
  /** The text that was read, by file. The file may have changed since. */
  sources: Map<string, string | undefined>;
  summary?: string;
}

export async function convertToStdout(path: string, { to, dialect }: Dialects): Promise<Outcome> {
  const project = await projectOf(path);
  for (const name of [to, dialect]) dialectNamed(project.marquetry, name);
  const page = readPage(readInput(path), project, dialect);
  const sources = new Map([[page.file, page.document.source]]);
  if (isUnread(page)) return { diagnostics: page.document.diagnostics, sources };

  const { output, diagnostics } = convertPage(page, to);
  if (stdout.isTerminal) {
    stdout.write(to === "json" ? printableJson(output) : printableLines(output));
  } else if (to === "json") {
    stdout.write(output);
  } else {
    const encoded = encodeLike(output, page.bytes, page.file);
    diagnostics.push(...encoded.diagnostics);
    stdout.write(encoded.bytes);
  }
  return { diagnostics: [...page.document.diagnostics, ...diagnostics], sources };
}

export async function convertInPlace(paths: string[], dialects: Dialects): Promise<Outcome> {
  const [folder, named] = journalFolders(paths);
  const request = JSON.stringify([paths.map((path) => resolve(path)), dialects]);
  const earlier = recover(folder) ?? recover(named);
  // To go on would read converted pages in their old dialect, or miss those that were named and are now renamed.
  if (earlier) {
    const summary = "Finished the conversion that was interrupted";
    if (earlier.request === request) return { diagnostics: earlier.diagnostics, sources: new Map(), summary };
    const message =
      "An interrupted conversion of this folder was finished first, and this one was not begun.";
    const problem = {
      id: "convert-unfinished",
      message,
      hint: "Run the command again if you still need it.",
    };
    const refusal = diagnose({ ...problem, severity: "error" }, paths[0] ?? ".");
    return { diagnostics: [...earlier.diagnostics, refusal], sources: new Map(), summary };
  }

  const found = await find(paths, dialects);
  const around = await surroundingsOf(found);
  found.navigation.push(...around.navigation);
  found.pageRoots.push(...around.pageRoots);
  const before = new EarlierConversions(paths, dialects);
  const options = { ...dialects, obstacle: obstaclesInPlace(), isConverted: before.covers };
  const { pages, navigation, renames, diagnostics, sources } = await convertFiles(found, options);
  if (renames.size > 0 && navigation.length < found.navigation.length) {
    return { diagnostics, sources, summary: "Changed nothing, since the navigation could not follow" };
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
    summary: summaryOf(`Converted ${count(changed.length, "page")} to ${dialects.to}`, {
      renamed: changed.filter(({ file, newFile }) => file !== newFile).length,
      "needed no change": done.length - changed.length,
      "left alone": leftAlone.length,
    }),
  };
}

export async function convertToFolder(
  paths: string[],
  out: string,
  dialects: Dialects,
  force = false,
): Promise<Outcome> {
  const isOut = (path: string): boolean => realPathOf(resolve(path)) === realPathOf(resolve(out));
  if (paths.some(isOut)) throw overwritesSource(out);
  if (statSync(out, { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(
      `--out takes a folder, and ${out} is a file.`,
      "To write one file, leave --out out and use `>`.",
    );
  }
  const found = await find(paths, dialects, out);
  const { pages, navigation, diagnostics, sources } = await convertFiles(found, {
    ...dialects,
    despiteErrors: true,
    outward: new OutwardLinks(commonFolder(found), out),
  });
  const inCopy = new Set(navigation.map(({ file }) => resolve(file)));
  const notes = outdatedMarkers(pages, dialects.to).filter(({ file }) => inCopy.has(resolve(file)));
  const kept = navigation.filter(({ file }) => !notes.some((note) => resolve(note.file) === resolve(file)));
  const copied = found.others.map(({ file }) => file).filter((file) => isReadable(file, diagnostics));
  const configurations = withNewDialect(kept, copied, dialects.to);
  const failures = writeCopy(out, found, {
    converted: [...pages, ...kept, ...configurations],
    copied,
    force,
  });
  return {
    diagnostics: [...diagnostics, ...failures, ...notes],
    sources,
    summary: summaryOf(`Converted ${count(pages.length, "page")} to ${dialects.to} in ${out}`, {
      "left out": found.pages.length - pages.length,
      [copied.length + kept.length === 1 ? "other file copied" : "other files copied"]:
        copied.length + kept.length,
    }),
  };
}

function isReadable(file: string, diagnostics: Diagnostic[]): boolean {
  const error = readError(file);
  if (error) diagnostics.push(fileFailure(error, file, "read"));
  return !error;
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

function find(paths: string[], { dialect }: Dialects, except?: string): Promise<FoundFiles> {
  return findFiles(paths, { except, extension: dialect === "json" ? ".json" : undefined });
}

function summaryOf(lead: string, amounts: Record<string, number>): string {
  const parts = Object.entries(amounts).flatMap(([what, amount]) =>
    amount > 0 ? [`${amount} ${what}`] : [],
  );
  return parts.length > 0 ? `${lead} (${parts.join(", ")})` : lead;
}
