import { type Diagnostic, MarquetryError } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { reasonOf, remedyFor } from "@marquetry/source-kit";

/** One file that cannot be read or written does not stop the others. Throws again what is no such failure. */
export function fileFailure(error: unknown, file: string, action: "read" | "written"): Diagnostic {
  if (error instanceof MarquetryError) {
    return diagnose({ id: error.id, severity: "error", message: error.message, hint: error.hint }, file);
  }
  if (!(error instanceof Error && "code" in error)) throw error;
  const id = action === "read" ? "file-unreadable" : "file-unwritable";
  const message = `This file cannot be ${action}: ${reasonOf(error)}.`;
  const hint = remedyFor(error, "Check its permissions, and the disk.");
  return diagnose({ id, severity: "error", message, hint }, file);
}
