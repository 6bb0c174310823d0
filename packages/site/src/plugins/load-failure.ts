import { relative, sep } from "node:path";
import { MarquetryError } from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import { SetupError } from "@marquetry/site-model";

/** Bun's errors in reading a module. Several come as one, in `errors`. */
interface ModuleError {
  message?: string;
  stack?: string;
  position?: { file: string; line: number; column: number } | null;
  errors?: ModuleError[];
}

/** Says which file could not be loaded, why, and at which line if the error knows. */
export function loadFailure(root: string, file: string, error: unknown): SetupError {
  const thrown = Object(error) as ModuleError;
  const cause = thrown.errors?.[0] ?? thrown;
  const fromRoot = (path: string) => relative(root, path).replaceAll(sep, "/");
  const id = "plugin-unloadable";
  const hint = error instanceof MarquetryError ? error.hint : "Mend the file, or stop loading it.";
  const reason = cause.message ?? String(error);
  const place = cause.position?.file ? cause.position : { file, ...placeInStack(cause.stack ?? "", file) };
  const at = { line: Math.max(1, place.line), column: Math.max(1, place.column) };
  return new SetupError({ id, message: `\`${fromRoot(file)}\` could not be loaded: ${reason}`, hint }, [
    diagnose({ id, severity: "error", message: reason, hint }, fromRoot(place.file), at),
  ]);
}

function placeInStack(stack: string, file: string): { line: number; column: number } {
  const [, line = 1, column = 1] = /^(?:\?[^:]*)?:(\d+):(\d+)/.exec(stack.split(file)[1] ?? "") ?? [];
  return { line: Number(line), column: Number(column) };
}
