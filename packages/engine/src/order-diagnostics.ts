import { isAbsolute, join } from "node:path";
import type { Diagnostic } from "@marquetry/core";
import { compareText } from "@marquetry/source-kit";

/** Names files as seen from the working directory, sorts, and drops repeats such as a shared include's. */
export function orderDiagnostics(diagnostics: Diagnostic[], dir: string): Diagnostic[] {
  const placed = diagnostics.map((diagnostic) =>
    isAbsolute(diagnostic.file) ? diagnostic : { ...diagnostic, file: join(dir, diagnostic.file) },
  );
  return placed.sort(compare).filter((diagnostic, index) => {
    const previous = placed[index - 1];
    return !previous || compare(previous, diagnostic) !== 0;
  });
}

function compare(left: Diagnostic, right: Diagnostic): number {
  return (
    compareText(left.file, right.file) ||
    left.line - right.line ||
    left.column - right.column ||
    compareText(left.id, right.id) ||
    compareText(left.message, right.message)
  );
}
