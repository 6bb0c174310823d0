import { readdirSync, type Stats } from "node:fs";
import { join, sep } from "node:path";
import { folderOf, MANIFEST } from "@marquetry/source-kit";
import { outputMatcher } from "../plugins/outputs.ts";
import { checksumOfFile, sizeIn } from "./checksum.ts";
import { isHtmlFile, originOf } from "./generator-tag.ts";
import { readManifest } from "./manifest.ts";
import type { OutputFolder } from "./output-folder.ts";

/** Whose the files in an output folder are, before a build changes it. */
export class Ownership {
  /** Files that a build wrote, and that somebody has changed since. */
  readonly edited: string[] = [];
  private readonly output: OutputFolder;
  private readonly listed = new Set<string>();
  /** On a disk that ignores letter case, a listed file answers to other spellings too. */
  private readonly inodes = new Map<string, number>();

  constructor(output: OutputFolder) {
    this.output = output;
    const finished = output.statOf(MANIFEST)?.mtimeMs ?? 0;
    for (const [file, checksum] of readManifest(output.root)) {
      const stats = output.statOf(file);
      if (!stats) continue;
      this.listed.add(file);
      this.inodes.set(fold(file), stats.ino);
      if (isEdited(join(output.root, file), stats, checksum, finished)) this.edited.push(file);
    }
  }

  /** Whether a file is there that no build of ours lists. */
  isForeign(file: string): boolean {
    if (this.listed.has(file)) return false;
    const stats = this.output.statOf(file);
    return stats !== undefined && this.inodes.get(fold(file)) !== stats.ino;
  }

  /** Whether writing any of `files`, and any file that fits one of `patterns`, is sure to destroy nothing. */
  isClearFor({ files, patterns }: { files: string[]; patterns: string[] }): boolean {
    const late = patterns.flatMap((pattern) => {
      if (!pattern.includes("*")) return pattern;
      return this.namesBelow(folderOf(pattern.slice(0, pattern.indexOf("*")))).filter(
        outputMatcher([pattern]),
      );
    });
    return this.edited.length === 0 && ![...files, ...late].some((file) => this.isForeign(file));
  }

  private namesBelow(folder: string): string[] {
    try {
      const names = readdirSync(join(this.output.root, folder), { recursive: true, encoding: "utf8" });
      return names.map((name) => folder + name.replaceAll(sep, "/"));
    } catch {
      return [];
    }
  }
}

const fold = (file: string): string => file.normalize().toLowerCase();

function isEdited(path: string, stats: Stats, checksum: string | undefined, finished: number): boolean {
  if (checksum === undefined) {
    return isHtmlFile(path) && stats.size > 0 && originOf(path).generator !== "Marquetry";
  }
  if (stats.size !== sizeIn(checksum)) return true;
  // The list is written last, so a file that is older need not be read.
  return stats.ctimeMs >= finished && checksumOfFile(path) !== checksum;
}
