import { join } from "node:path";
import type { FileSystem } from "@marquetry/site-model";
import { diskFileSystem, MANIFEST } from "@marquetry/source-kit";
import * as v from "valibot";

/** What a build wrote, each file with its checksum. A build that did not finish, or of 0.1, left no checksums. */
export type Manifest = Map<string, string | undefined>;

const manifestSchema = v.object({
  files: v.array(v.string()),
  checksums: v.fallback(v.record(v.string(), v.string()), {}),
});

export function readManifest(folder: string, fileSystem: FileSystem = diskFileSystem): Manifest {
  try {
    const { files, checksums } = v.parse(
      manifestSchema,
      JSON.parse(new TextDecoder().decode(fileSystem.read(join(folder, MANIFEST)))),
    );
    const known = new Map(Object.entries(checksums));
    // No build writes into a repository's own folder, whatever a list says.
    return new Map(
      files.filter((file) => !/(?:^|\/)\.git(?:\/|$)/.test(file)).map((file) => [file, known.get(file)]),
    );
  } catch {
    // Without a list, nothing is known to be ours.
    return new Map();
  }
}

export function manifestText(manifest: Manifest): string {
  const files = [...manifest.keys()].sort();
  const checksums = Object.fromEntries(files.map((file) => [file, manifest.get(file)]));
  return `${JSON.stringify({ files, checksums }, null, 1)}\n`;
}
