import type { Position } from "./position.ts";

/** `error`: content could not be read. `warning`: we recovered and kept the text. */
export type Severity = "error" | "warning" | "info";

export interface Diagnostic {
  /** Stable, subject first: `container-unclosed`. */
  id: string;
  severity: Severity;
  file: string;
  line: number;
  column: number;
  /** Where the text in question ends, if that is known. `endColumn` is just past its last character. */
  endLine?: number;
  endColumn?: number;
  message: string;
  /** What to do about it. */
  hint: string;
}

/** A diagnostic before it has a place. It is a warning unless it says otherwise. */
export interface Problem {
  id: string;
  severity?: Severity;
  message: string;
  hint: string;
}

/** The file name in diagnostics about text that came without one. */
const UNNAMED_FILE = "<input>";

type Place = Pick<Diagnostic, "line" | "column" | "endLine" | "endColumn">;

/** Gives a problem its place: a node's position, a line and column, or else the start of the file. */
export function diagnose(
  problem: Problem,
  file: string | undefined,
  at: Place | Position = { line: 1, column: 1 },
): Diagnostic {
  const { id, severity = "warning", message, hint } = problem;
  return { id, severity, file: file ?? UNNAMED_FILE, ...placeOf(at), message, hint };
}

function placeOf(at: Place | Position): Place {
  if (!("line" in at)) return placeOf({ ...at.start, endLine: at.end.line, endColumn: at.end.column });
  const { line, column, endLine = line, endColumn = column } = at;
  const hasLength = endLine > line || (endLine === line && endColumn > column);
  return hasLength ? { line, column, endLine, endColumn } : { line, column };
}

/** A fault in the set-up rather than in a page: a clash of plugins, an unknown dialect or target. */
export class MarquetryError extends Error {
  override name = "MarquetryError";
  readonly id: string;
  readonly hint: string;

  constructor(problem: Problem, options?: ErrorOptions) {
    super(problem.message, options);
    this.id = problem.id;
    this.hint = problem.hint;
  }
}
