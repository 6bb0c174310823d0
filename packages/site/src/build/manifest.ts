import { readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import * as v from "valibot";
import { MANIFEST } from "../folder/list-files.ts";
import type { OutputFolder } from "./output-folder.ts";

const manifestSchema = v.object({ files: v.array(v.string()) });

/**
 * Makes `files` the list of what is ours in the output folder, and removes what was ours and is no more.
 * Call it before writing them, so that an interrupted build leaves no file unlisted.
 */
export function claimFiles(output: OutputFolder, files: string[]): void {
  const kept = new Set(files);
  for (const file of readManifest(output.root)) if (!kept.has(file)) output.remove(file);
  const draft = `${MANIFEST}.new`;
  output.write(draft, `${JSON.stringify({ files: [...kept].sort() }, null, 1)}\n`);
  renameSync(join(output.root, draft), join(output.root, MANIFEST));
}

function readManifest(folder: string): string[] {
  try {
    return v.parse(manifestSchema, JSON.parse(readFileSync(join(folder, MANIFEST), "utf8"))).files;
  } catch {
    // Without a list, nothing is known to be ours.
    return [];
  }
}
