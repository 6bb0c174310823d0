import { MarquetryError } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { type BuildOptions, type BuildResult, buildSite, SetupError } from "@marquetry/site";
import { repositoryReader } from "@marquetry/source-kit";
import { defineCommand } from "../arguments/command.ts";
import { dialect, format, strict } from "../arguments/shared-flags.ts";
import { blameDialectFlag } from "../arguments/usage-error.ts";
import { exitStatusOf } from "../exit-status.ts";
import { afterDiagnostics } from "../input/setup-failure.ts";
import { reportBriefly } from "../report/brief-diagnostics.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { reportFailure } from "../report/failure.ts";
import { sitePhrase } from "../report/site-phrase.ts";
import { count, duration, shortPath, withTally } from "../report/summary.ts";
import { shellWord } from "../scaffold/shell-word.ts";
import { printable } from "../terminal/printable.ts";
import { ProgressLine } from "../terminal/progress.ts";
import { stderr, stdout } from "../terminal/streams.ts";

export const build = defineCommand({
  operands: { usage: "[dir]", least: 0, most: 1 },
  flags: {
    out: { value: "DIR", description: "Write the site here (default: dist, inside the folder)" },
    base: { value: "/path/", description: "The path that the site will be served under" },
    dialect,
    "no-search": { description: "Make no search index" },
    force: { description: "Replace files in the output folder that no build wrote" },
    strict,
    all: { description: "Show every warning and note in full, however many there are" },
    format,
  },
  examples: ["marquetry build", "marquetry build docs --out public --base /manual/ --strict"],

  async run([dir = "."], flags) {
    const readSource = repositoryReader(dir);
    try {
      const result = await buildWithProgress({
        dir,
        out: flags.out,
        base: flags.base,
        force: flags.force,
        dialect: flags.dialect,
        search: flags["no-search"] ? false : undefined,
      });
      if (flags.all || flags.format === "json")
        reportDiagnostics(result.diagnostics, readSource, flags.format);
      else if (reportBriefly(result.diagnostics, readSource)) stderr.write(`${pointerFor(dir)}\n`);
      (flags.format === "json" ? stderr : stdout).write(`${printable(summaryOf(result))}\n`);
      return exitStatusOf(result.diagnostics, flags.strict);
    } catch (error) {
      if (error instanceof SetupError) {
        // A program that reads the JSON must find the failure in it, even one that is in no file.
        const needsEntry = flags.format === "json" && error.diagnostics.length === 0;
        const { id, message, hint } = error;
        const entry = diagnose({ id, severity: "error", message, hint }, dir);
        reportDiagnostics(needsEntry ? [entry] : error.diagnostics, readSource, flags.format);
      }
      throw blameDialectFlag(error instanceof SetupError ? afterDiagnostics(error) : error, flags.dialect);
    }
  },
});

async function buildWithProgress(options: BuildOptions): Promise<BuildResult> {
  const progress = new ProgressLine();
  process.once("exit", reportEarlyExit);
  try {
    return await buildSite({
      ...options,
      onProgress: ({ done, total }) => progress.update(`Building page ${done} of ${total}`),
    });
  } finally {
    process.off("exit", reportEarlyExit);
    progress.clear();
  }
}

/** Otherwise a plugin's `process.exit(0)` would pass half a site off as built. */
function reportEarlyExit(): void {
  const message = "The build is incomplete, because the process was ended early.";
  const hint =
    "Check the site's plugins and directives: none may call `process.exit`, or throw from a timer.";
  process.exitCode = reportFailure(new MarquetryError({ id: "plugin-failed", message, hint }), false);
}

function pointerFor(dir: string): string {
  const command = dir === "." ? "marquetry audit" : `marquetry audit ${printable(shellWord(dir))}`;
  return `\`${command}\` sums up what is missing, and --all shows each finding in full.`;
}

function summaryOf({ source, foundIn, pages, out, diagnostics }: BuildResult): string {
  const built = `Built ${count(pages, "page")} from ${sitePhrase(source, foundIn)} into ${shortPath(out)}`;
  return withTally(`${built} in ${duration(performance.now())}`, diagnostics);
}
