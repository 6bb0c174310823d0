import { type Diagnostic, MarquetryError, type Problem } from "@marquetry/core";

/** The site cannot be built as it is set up. Thrown before anything is written. */
export class SetupError extends MarquetryError {
  override name = "SetupError";
  /** The faulty lines, when the cause is in a file such as the configuration. */
  readonly diagnostics: Diagnostic[];

  constructor(problem: Problem, diagnostics: Diagnostic[] = []) {
    super(problem);
    this.diagnostics = diagnostics;
  }
}
