import { relative, sep } from "node:path";
import type { Diagnostic, Severity } from "@marquetry/core";
import { printable } from "../terminal/printable.ts";
import { count } from "./summary.ts";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

/** GitHub keeps so many annotations of each severity for one step, and passes over the rest. */
const MOST_OF_A_SEVERITY = 10;

/** As many annotations as GitHub shows, errors first. The other findings follow as plain lines of the log. */
export function annotationsOf(diagnostics: Diagnostic[]): string {
  const bySeverity = Object.keys(COMMANDS).map((name) =>
    diagnostics.filter(({ severity }) => severity === name),
  );
  const shown = bySeverity.flatMap((found) => found.slice(0, MOST_OF_A_SEVERITY)).map(annotationOf);
  const rest = bySeverity.flatMap((found) => found.slice(MOST_OF_A_SEVERITY)).map(logLineOf);
  if (rest.length === 0) return shown.join("");
  const amount = `${count(rest.length, "more finding")} ${rest.length === 1 ? "is" : "are"}`;
  const notice = `${amount} not shown beside the source, since GitHub takes ${MOST_OF_A_SEVERITY} annotations of each severity:\n`;
  return [...shown, notice, ...rest].join("");
}

/** GitHub takes `::` at the start of a line for a command, and `##[` anywhere in it. */
function logLineOf({ id, severity, file, line, column, message }: Diagnostic): string {
  const text = `- ${file}:${line}:${column}: ${severity}: ${message} [${id}]`;
  return `${printable(text.replace(/[\r\n]+/g, " ")).replaceAll("##[", "## [")}\n`;
}

/** One line that GitHub Actions shows beside the source, in a run and in a pull request. */
function annotationOf({ id, severity, file, line, column, message, hint }: Diagnostic): string {
  // GitHub wants paths from the top of the checkout, wherever the step runs.
  const path = relative(process.env.GITHUB_WORKSPACE || ".", file).replaceAll(sep, "/");
  const properties = `file=${property(path)},line=${line},col=${column},title=${property(id)}`;
  return `::${COMMANDS[severity]} ${properties}::${data(hint ? `${message}\n${hint}` : message)}\n`;
}

function data(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function property(text: string): string {
  return data(text).replace(/[:,]/g, encodeURIComponent);
}
