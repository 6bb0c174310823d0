import { type CheckResult, checkPaths } from "@marquetry/check";
import type { Diagnostic } from "@marquetry/core";
import { decode } from "@marquetry/core/kit";
import { defineCommand } from "../arguments/command.ts";
import { dialect, strict } from "../arguments/shared-flags.ts";
import { blameDialectFlag, UsageError } from "../arguments/usage-error.ts";
import { exitStatusOf } from "../exit-status.ts";
import { annotationsOf } from "../report/annotations.ts";
import { reportDiagnostics } from "../report/diagnostics.ts";
import { count } from "../report/summary.ts";
import { printableLines } from "../terminal/printable.ts";
import { stderr, stdout } from "../terminal/streams.ts";

export const check = defineCommand({
  operands: { usage: "[paths…|-]", least: 0, most: Number.POSITIVE_INFINITY },
  flags: {
    dialect,
    for: { value: "DIALECT", description: "Also report what would not work in this dialect" },
    fix: { description: "Mend what has one safe answer, in place" },
    strict,
    baseline: { value: "FILE", description: "Report only the findings that this file does not list" },
    "update-baseline": { description: "Write all of today's findings to the baseline" },
    format: {
      choices: ["text", "json", "github"],
      description: "Show findings as text (default), JSON or GitHub annotations",
    },
  },
  examples: [
    "marquetry check",
    "marquetry check README.md --for github --fix",
    "marquetry check docs --strict --format github",
    "marquetry check --strict --baseline check-baseline.json",
  ],

  async run(paths, flags) {
    const { format = "text" } = flags;
    const printsPage = flags.fix && paths.includes("-");
    if (printsPage && format !== "text") {
      const hint = `Name a file, or leave out --format ${format}.`;
      throw new UsageError("With -, --fix needs standard output for the mended page.", hint);
    }
    const options = { ...flags, updateBaseline: flags["update-baseline"] };
    const result = await checkPaths(paths.length > 0 ? paths : ["."], options).catch((error) => {
      throw blameDialectFlag(error, flags.for ?? flags.dialect);
    });
    const { fixedInput, sourceOf } = result;
    const diagnostics = result.diagnostics.map(({ fix: _fix, ...diagnostic }) => diagnostic);

    if (fixedInput)
      stdout.write(stdout.isTerminal ? printableLines(decode(fixedInput).text ?? "") : fixedInput);
    if (format === "github") stdout.write(annotationsOf(diagnostics));
    else reportDiagnostics(diagnostics, sourceOf, format);
    (format === "json" || printsPage ? stderr : stdout).write(`${summaryOf(result)}\n`);
    return exitStatusOf(diagnostics, flags.strict);
  },
});

function summaryOf({ pages, diagnostics, fixed, foundIn, baseline }: CheckResult): string {
  const place = foundIn ? printableLines(` of the site in ${foundIn.join("/ and ")}/`) : "";
  const fixable = diagnostics.filter(({ fix }) => fix?.length).length;
  const fixes = fixed > 0 ? ` and fixed ${count(fixed, "problem")}` : "";
  const found = fixed > 0 ? `${tallyOf(diagnostics)} left` : tallyOf(diagnostics);
  const advice = fixable > 0 ? ` --fix can mend ${fixable.toLocaleString("en")}.` : "";
  const checked = `Checked ${count(pages, "page")}${place}${fixes}`;
  if (!baseline) return `${checked}: ${found}.${advice}`;
  const { known, gone, added } = baseline;
  if (added !== undefined)
    return `${checked}, and wrote ${count(known, "finding")} to the baseline: ${added} added, ${gone} removed.`;
  const stale = gone > 0 ? ` --update-baseline would remove ${count(gone, "mended finding")}.` : "";
  return `${checked}: ${found}, apart from ${count(known, "finding")} in the baseline.${advice}${stale}`;
}

function tallyOf(diagnostics: Diagnostic[]): string {
  const nouns = { error: "error", warning: "warning", info: "note" };
  const parts = Object.entries(nouns).flatMap(([severity, noun]) => {
    const amount = diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    return amount > 0 ? [count(amount, noun)] : [];
  });
  return parts.join(", ") || "no problems";
}
