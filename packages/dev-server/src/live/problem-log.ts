import type { Diagnostic } from "@marquetry/core";

/** Passes on only what is new, so that each reload does not repeat every problem. */
export class ProblemLog {
  private readonly known = new Map<string, Set<string>>();
  private readonly report: ((diagnostics: Diagnostic[]) => void) | undefined;

  constructor(report: ProblemLog["report"]) {
    this.report = report;
  }

  /** Replaces the problems of one subject, such as a page. */
  update(subject: string, diagnostics: Diagnostic[]): void {
    const earlier = this.known.get(subject);
    const fresh = diagnostics.filter((diagnostic) => !earlier?.has(keyOf(diagnostic)));
    this.known.set(subject, new Set(diagnostics.map(keyOf)));
    if (fresh.length > 0) this.report?.(fresh);
  }
}

/** Without the line, since typing above a problem moves it. */
const keyOf = ({ file, id, message }: Diagnostic): string => `${file}\n${id}\n${message}`;
