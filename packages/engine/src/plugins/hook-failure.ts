import type { Diagnostic, Problem } from "@marquetry/core";
import { diagnose, messageOf } from "@marquetry/core/kit";
import type { ReportInFile } from "@marquetry/site-model";

/** What to report when a plugin's part, such as `site.emit`, has thrown. */
export function hookFailure(plugin: string, part: string, error: unknown): Problem {
  return {
    id: "plugin-failed",
    severity: "error",
    message: `The plugin "${plugin}" failed in ${part}: ${messageOf(error)}`,
    hint: "Correct the plugin, or leave it out.",
  };
}

export function reporterInto(diagnostics: Diagnostic[]): ReportInFile {
  return (problem, file = ".", at = undefined) => void diagnostics.push(diagnose(problem, file, at));
}
