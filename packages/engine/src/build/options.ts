import type { Diagnostic } from "@marquetry/core";
import type { FileSystem } from "@marquetry/site-model";

/** What to build, where to, and the settings that win over the site's own. */
export interface BuildOptions {
  /** The site's folder, the folder of its pages, or the top of its repository. */
  dir: string;
  /** Where to write. `dist` in `dir` by default. */
  out?: string;
  /** The path that the site is served under, such as `/manual/`. Wins over the configuration. */
  base?: string;
  /** The dialect of every page. Wins over front matter and extensions. */
  dialect?: string;
  /** `false` makes no search index. Wins over the configuration. */
  search?: boolean;
  /** Where the site's files are read. With any but the disk, one thread renders every page. */
  fileSystem?: FileSystem;
  /** Replaces files in the output folder that no build wrote. Without it, they stop the build. */
  force?: boolean;
  /** How many threads render pages, this one included. By default, chosen from the site's size. */
  workers?: number;
  /** For a program that bundles this package: where it has put its bundle of `@marquetry/site/worker`. */
  workerScript?: string;
  onProgress?(progress: BuildProgress): void;
}

/** How far a build has come. */
export interface BuildProgress {
  /** Pages rendered so far. */
  done: number;
  total: number;
}

/** What a build wrote, and what it found wrong. */
export interface BuildResult {
  /** What the folder was taken for, as a phrase: `Marque site`, `Marquetry site`, `folder of Markdown`. */
  source: string;
  /** The site's folder, if it is not `dir`. It can be opened from the working directory. */
  foundIn?: string;
  /** The output folder, as an absolute path. */
  out: string;
  /** How many of the site's pages were written. Redirects and generated pages are not counted. */
  pages: number;
  /** How many of the site's other files were copied. */
  files: number;
  /** Sorted by file and place. Each `file` can be opened from the working directory. */
  diagnostics: Diagnostic[];
}
