import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmSync, symlinkSync, unlinkSync } from "node:fs";
import { dirname, extname, join, relative, resolve } from "node:path";
import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { holdingSignals, type StopRequest, writeSuccessor } from "@marquetry/file-kit";
import { reasonOf, remedyFor } from "@marquetry/source-kit";
import * as v from "valibot";
import { keepLinkOwner, type Move, place, removeOld, stampOf } from "./moves.ts";

/** While it has this name, no page has changed, and the conversion can be dropped. */
const DRAFT = ".marquetry-convert.draft";
/** Once it has this one, every new file is on the disk, and the conversion can be finished. */
const JOURNAL = ".marquetry-convert.json";

const journalSchema = v.object({
  id: v.pipe(v.string(), v.hexadecimal()),
  request: v.string(),
  moves: v.array(v.object({ from: v.string(), to: v.string(), stamp: v.string() })),
});
type Journal = v.InferOutput<typeof journalSchema>;

/** The file `from` gives way to `to`, which may be the same. Both are in one real folder. */
export interface Replacement {
  from: string;
  to: string;
  content: Uint8Array | { linkTo: string };
}

/**
 * Makes all of the replacements or none, since half of them would leave dead links and mixed dialects.
 * The journal is kept in `folder`, and `request` tells a later run what was asked for.
 */
export function replaceTogether(
  folder: string,
  request: string,
  replacements: Replacement[],
): Promise<Diagnostic[]> {
  const moves = replacements.map(({ from, to }) => ({
    from: relative(folder, from),
    to: relative(folder, to),
    stamp: stampOf(from) ?? "",
  }));
  const journal = { id: randomBytes(6).toString("hex"), request, moves };
  return holdingSignals(async (stopRequest) => {
    try {
      await stage(folder, journal, replacements, stopRequest);
    } catch (error) {
      discard(folder, journal, DRAFT);
      throw error;
    }
    return finish(folder, journal);
  });
}

/** Drops or finishes what a killed run left. If it finishes that, it returns what the run was asked for. */
export function recover(folder: string): { request: string; diagnostics: Diagnostic[] } | undefined {
  if (existsSync(join(folder, DRAFT))) discard(folder, readJournal(join(folder, DRAFT)), DRAFT);
  const path = join(folder, JOURNAL);
  if (!existsSync(path)) return undefined;
  const journal = readJournal(path);
  if (journal) return { request: journal.request, diagnostics: finish(folder, journal) };
  const message = `${shown(path)} should list what an interrupted conversion has left to do, but cannot be read.`;
  throw new MarquetryError({ id: "convert-unfinished", message, hint: "Check the pages, then remove it." });
}

async function stage(
  folder: string,
  journal: Journal,
  replacements: Replacement[],
  stopRequest: StopRequest,
): Promise<void> {
  const draft = join(folder, DRAFT);
  orGiveUp(draft, () => writeSuccessor(draft, JSON.stringify(journal), draft));
  for (const [index, { from, to, content }] of replacements.entries()) {
    const staged = stagedPath(to, journal, index);
    orGiveUp(to, () =>
      "linkTo" in content ? symlinkSync(content.linkTo, staged) : writeSuccessor(staged, content, from),
    );
    if ("linkTo" in content) keepLinkOwner(staged, from);
    if (await stopRequest()) {
      const message = "The conversion was stopped, and no file was changed.";
      throw new MarquetryError({ id: "convert-stopped", message, hint: "Run it again." });
    }
  }
  orGiveUp(draft, () => renameSync(draft, join(folder, JOURNAL)));
}

function orGiveUp(path: string, write: () => void): void {
  try {
    write();
  } catch (cause) {
    const message = `No file was changed, because ${shown(path)} cannot be written: ${reasonOf(cause)}.`;
    const hint = remedyFor(cause, "Check its permissions, and those of its folder.");
    throw new MarquetryError({ id: "file-unwritable", message, hint }, { cause });
  }
}

/**
 * Can be repeated from any point.
 * New names come first and old ones go last, so that no old file's link is dead.
 */
function finish(folder: string, journal: Journal): Diagnostic[] {
  const moves = movesOf(folder, journal);
  const renamed = moves.filter(({ from, to }) => from !== to);
  const inPlace = moves.filter(({ from, to }) => from === to);
  try {
    const conflicts = new Set([...renamed, ...inPlace].filter((move) => !place(move)));
    for (const move of renamed) if (!conflicts.has(move) && !removeOld(move)) conflicts.add(move);
    discard(folder, journal, JOURNAL);
    return [...conflicts].map(changedMeanwhile);
  } catch (cause) {
    const message = `The conversion is only partly done: ${reasonOf(cause)}. No page is lost.`;
    const hint = remedyFor(cause, "Check the folder's permissions, then run the command again to finish it.");
    throw new MarquetryError({ id: "convert-unfinished", message, hint }, { cause });
  }
}

function discard(folder: string, journal: Journal | undefined, name: string): void {
  for (const { staged } of journal ? movesOf(folder, journal) : []) if (stampOf(staged)) unlinkSync(staged);
  rmSync(join(folder, name), { force: true });
}

function changedMeanwhile({ from, to }: Move): Diagnostic {
  const message =
    "This file is kept as it is, because it or its new name changed after the conversion began.";
  const again =
    extname(from).toLowerCase() === ".toml"
      ? "Check its paths, and in marquetry.toml set `dialect` to that of the converted pages."
      : "Convert it again, and name its old dialect with --dialect.";
  const hint = from !== to && stampOf(to) ? `Compare it with ${shown(to)}, and keep one.` : again;
  return diagnose({ id: "convert-file-changed", severity: "error", message, hint }, shown(from));
}

function movesOf(folder: string, journal: Journal): Move[] {
  return journal.moves.map((move, index) => {
    const [from, to] = [resolve(folder, move.from), resolve(folder, move.to)];
    return { from, to, stamp: move.stamp, staged: stagedPath(to, journal, index) };
  });
}

/** Beside its destination, since a rename cannot cross disks. */
function stagedPath(to: string, { id }: Journal, index: number): string {
  return join(dirname(to), `.marquetry-convert-${id}-${index}.tmp`);
}

function readJournal(path: string): Journal | undefined {
  try {
    return v.parse(journalSchema, JSON.parse(readFileSync(path, "utf8")));
  } catch {
    return undefined;
  }
}

const shown = (path: string): string => relative(".", path);
