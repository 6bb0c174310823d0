import { MarquetryError } from "@marquetry/core";
import { Baseline } from "./baseline/baseline.ts";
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
  if (options.updateBaseline && options.baseline === undefined) {
    const hint = "Name the file, as in `--baseline check-baseline.json --update-baseline`.";
    throw new MarquetryError({ id: "usage", message: "There is no baseline to update.", hint });
  }
  const baseline =
    options.baseline === undefined ? undefined : new Baseline(options.baseline, options.updateBaseline);
  const checker = new Checker(options);
  for (const path of new Set(paths)) await checker.check(path);
  // A path that could not be checked has unknown findings, so no baseline may accept it or be rewritten from it.
  if (!baseline || checker.hasFailed) return checker.result();
  return baseline.apply(checker.result(), [...paths, ...checker.pages]);
}
