import { relative, sep } from "node:path";
import type { Diagnostic, Severity } from "@marquetry/core";
import { printable } from "../terminal/printable.ts";

const COMMANDS: Record<Severity, string> = { error: "error", warning: "warning", info: "notice" };

/** One line that GitHub Actions shows beside the source, in a run and in a pull request. */
export function annotationOf({ id, severity, file, line, column, message, hint }: Diagnostic): string {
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
