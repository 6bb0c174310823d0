import type { Diagnostic } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { isOutOfSpace, outputFileOf, reasonOf, remedyFor } from "@marquetry/source-kit";

/** One file that cannot be written is an error at its source, and the build goes on. */
export function attemptWrite(
  { file, url }: { file: string; url: string },
  write: (target: string) => void,
): Diagnostic[] {
  const target = outputFileOf(url);
  try {
    write(target);
    return [];
  } catch (error) {
    const hint = remedyFor(error, "Check the file's name and permissions, and the output folder.");
    if (isOutOfSpace(error)) {
      // The same for every file, so that it is reported once.
      const message = `The built site is incomplete, because a file cannot be written: ${reasonOf(error)}.`;
      return [diagnose({ id: "output-unwritable", severity: "error", message, hint }, ".")];
    }
    const message = `\`${target}\` cannot be written: ${reasonOf(error)}.`;
    return [diagnose({ id: "output-unwritable", severity: "error", message, hint }, file)];
  }
}
