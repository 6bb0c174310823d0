import { mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { SetupError } from "@marquetry/site-model";
import { MANIFEST, reasonOf, remedyFor } from "@marquetry/source-kit";
import { type Manifest, manifestText, readManifest } from "./manifest.ts";
import type { OutputFolder } from "./output-folder.ts";

/**
 * Makes `files` the list of what is ours in the output folder, and removes what was ours and is no more.
 * Call it before writing them, so that an interrupted build leaves no file unlisted.
 */
export function claimFiles(output: OutputFolder, files: string[]): void {
  try {
    mkdirSync(output.root, { recursive: true });
    const claimed: Manifest = new Map(files.map((file) => [file, undefined]));
    for (const file of readManifest(output.root).keys()) if (!claimed.has(file)) output.remove(file);
    writeManifest(output, claimed);
  } catch (error) {
    const message = `The output folder \`${output.root}\` cannot be written: ${reasonOf(error)}.`;
    const hint = remedyFor(error, "Give another folder with `--out`.");
    throw new SetupError({ id: "output-unwritable", message, hint });
  }
}

/** Records what the claimed files hold, and gives up the claim on those that are not there. */
export function recordWrittenFiles(output: OutputFolder, files: string[]): void {
  const there = files.filter((file) => output.checksums.has(file) || output.statOf(file));
  try {
    writeManifest(output, new Map(there.map((file) => [file, output.checksums.get(file)])));
  } catch {
    // The claim stands, as after an interrupted build.
  }
}

function writeManifest(output: OutputFolder, manifest: Manifest): void {
  const draft = `${MANIFEST}.new`;
  output.write(draft, manifestText(manifest));
  renameSync(join(output.root, draft), join(output.root, MANIFEST));
}
