import { MarquetryError } from "@marquetry/core";
import { Checker, type CheckOptions, type CheckResult } from "./checker.ts";

/**
 * Checks files and folders, each as a part of the site that it belongs to. `-` is standard input.
 * A path that cannot be checked becomes a diagnostic. Only faulty options are thrown.
 */
export async function checkPaths(paths: string[], options: CheckOptions = {}): Promise<CheckResult> {
  if (options.fix && options.fileSystem) {
    const hint = "Leave out `fix`, and apply the edits in each diagnostic's `fix` yourself.";
    throw new MarquetryError({ id: "usage", message: "`fix` cannot write to a `fileSystem`.", hint });
  }
  const checker = new Checker(options);
  for (const path of new Set(paths)) await checker.check(path);
  return checker.result();
}
