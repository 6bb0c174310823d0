import type { Point } from "../tree/nodes.ts";

/** `error`: content could not be read. `warning`: we recovered and kept the text. */
export type Severity = "error" | "warning" | "info";

export interface Diagnostic {
  /** Stable, subject first: `container-unclosed`. */
  id: string;
  severity: Severity;
  file: string;
  line: number;
  column: number;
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

export function diagnose(
  problem: Problem,
  file: string | undefined,
  at: Pick<Point, "line" | "column"> = { line: 1, column: 1 },
): Diagnostic {
  const { id, severity = "warning", message, hint } = problem;
  return { id, severity, file: file ?? UNNAMED_FILE, line: at.line, column: at.column, message, hint };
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
