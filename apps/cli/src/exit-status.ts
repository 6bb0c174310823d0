import type { Diagnostic } from "@marquetry/core";

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

export function exitStatusOf(diagnostics: Diagnostic[], strict = false): ExitStatus {
  const failed = diagnostics.some(
    ({ severity }) => severity === "error" || (strict && severity === "warning"),
  );
  return failed ? EXIT.failed : EXIT.ok;
}
