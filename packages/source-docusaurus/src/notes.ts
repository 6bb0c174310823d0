import type { Diagnostic } from "@marquetry/core";
import type { SiteFolder } from "@marquetry/site-model";

/** Whatever is found in `read` is only a note, since no content rests on what it reads. */
export function withNotesOnly<Result>({ diagnostics }: SiteFolder, read: () => Result): Result {
  const before = diagnostics.length;
  const result = read();
  for (const diagnostic of diagnostics.slice(before)) diagnostic.severity = "info";
  return result;
}

/** Each language and version reads the same files, and so finds the same faults. */
export function dropRepeats({ diagnostics }: SiteFolder): void {
  const keyOf = ({ file, line, message }: Diagnostic): string => `${file}:${line}:${message}`;
  const first = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics)
    if (!first.has(keyOf(diagnostic))) first.set(keyOf(diagnostic), diagnostic);
  diagnostics.splice(0, diagnostics.length, ...first.values());
}
