import { mkdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { SetupError } from "@marquetry/site-model";
import { realPathOf, reasonOf, scratchPath } from "@marquetry/source-kit";
import { attemptWrite } from "./attempt-write.ts";
import { haveSameBytes } from "./checksum.ts";
import { claimFiles, recordWrittenFiles } from "./claim-files.ts";
import { keepAside } from "./keep-aside.ts";
import { readManifest } from "./manifest.ts";
import { oldOutputAmong } from "./old-output.ts";
import { OutputFolder } from "./output-folder.ts";
import type { Ownership } from "./ownership.ts";

const MOST_NAMED = 20;

interface Destination {
  output: OutputFolder;
  ownership: Ownership;
  /** The site's folder. */
  root: string;
  force: boolean;
}

/**
 * For an output folder in which somebody's files may be in the way. The site is written into a scratch
 * folder, where its every file and byte is known, and is copied over only if that destroys nothing.
 */
export async function writeAfterRehearsal<Result extends { diagnostics: Diagnostic[] }>(
  destination: Destination,
  write: (scratch: OutputFolder) => Promise<Result>,
): Promise<Result> {
  const scratch = scratchPath(realPathOf(tmpdir()), "marquetry-build");
  mkdirSync(scratch, { mode: 0o700 });
  try {
    const result = await write(new OutputFolder(scratch));
    const { output } = destination;
    const files = [...readManifest(scratch).keys()];
    const notes = makeWay(destination, scratch, files);
    claimFiles(output, files);
    const failures = files.flatMap((file) =>
      attemptWrite({ url: `/${file}`, file: join(output.root, file) }, () =>
        output.copy(join(scratch, file), file),
      ),
    );
    recordWrittenFiles(output, files);
    return { ...result, diagnostics: [...result.diagnostics, ...notes, ...failures] };
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Keeps a copy of each file that is about to go and is not as a build left it, or else refuses. */
function makeWay(destination: Destination, scratch: string, files: string[]): Diagnostic[] {
  const { output, ownership, force } = destination;
  const out = output.root;
  const differs = (file: string) => !haveSameBytes(join(out, file), join(scratch, file));
  const foreign = files.filter((file) => ownership.isForeign(file));
  const replaced = foreign.filter(differs);
  if (!force && replaced.length > 0) {
    const generated = oldOutputAmong(out, foreign);
    const others = replaced.filter((file) => !generated.has(file));
    if (others.length > 0) throw refusal(out, others, "that no build of Marquetry wrote");
  }
  const edited = ownership.edited.filter(differs);
  if (replaced.length + edited.length === 0) return [];

  const aside = copyAside(destination, [...replaced, ...edited]);
  const note = (kept: string[], what: string): Diagnostic[] => {
    if (kept.length === 0) return [];
    const message = `${what}: ${named(kept)}.`;
    const hint = aside
      ? `Copies are in \`${aside}\`. Delete that folder if you do not need them.`
      : "No copy could be kept, since no folder beside the output can be written.";
    return [diagnose({ id: "output-replaced", severity: "info", message, hint }, out)];
  };
  return [
    ...note(replaced, "Files that were in the output folder are replaced"),
    ...note(edited, "Files that were changed after the last build are replaced or removed"),
  ];
}

function copyAside({ output, root, force }: Destination, files: string[]): string | undefined {
  let failure: unknown;
  for (const parent of [dirname(output.root), root]) {
    try {
      return keepAside(output.root, files, parent);
    } catch (error) {
      failure = error;
    }
  }
  if (force) return undefined;
  throw refusal(output.root, files, `of which no copy can be kept (${reasonOf(failure)})`);
}

function refusal(out: string, files: string[], which: string): SetupError {
  return new SetupError({
    id: "output-occupied",
    message: `Nothing was built, because it would replace files in \`${out}\` ${which}: ${named(files)}.`,
    hint: "Move them, give another folder with `--out`, or pass `--force` to replace them.",
  });
}

function named(files: string[]): string {
  const names = files.slice(0, MOST_NAMED).map((file) => `\`${file}\``);
  return names.join(", ") + (files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : "");
}
