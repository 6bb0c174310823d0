import type { Diagnostic } from "@marquetry/core";

/**
 * The packages word these for a page among other files. Here no file is looked for, so none is missing,
 * and a conversion has nothing to write in an include's place.
 */
export function explainIncludes(diagnostics: Diagnostic[]): Diagnostic[] {
  const lines = new Set(diagnostics.filter(({ id }) => id === "include-off").map(({ line }) => line));
  return diagnostics.flatMap((diagnostic) => {
    if (!lines.has(diagnostic.line)) return [diagnostic];
    if (diagnostic.id === "include-missing") return [];
    const message = diagnostic.message
      .replace("includes are off in safe mode", "the playground has no other files")
      .replace("is written out in place", "is left out");
    return [{ ...diagnostic, message }];
  });
}
