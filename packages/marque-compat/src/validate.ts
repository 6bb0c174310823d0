import { type Document, type Node, type Problem, type Report, type Severity, walk } from "@marquetry/core";
import type { MarqueDiagnostic, ValidationHelpers } from "./api.ts";
import { type Directive, failureOf } from "./directive.ts";
import { PageView } from "./page-view.ts";

const HELPERS: ValidationHelpers = {
  createDiagnostic: (diagnostic) => diagnostic,
  DiagnosticLevel: { ERROR: "Error", WARNING: "Warning", NOTE: "Note" },
};
const SEVERITIES = new Map<unknown, Severity>([
  ["Error", "error"],
  ["Note", "info"],
]);

/** Runs each directive's `validate` on its uses, but for those in the middle of a line. */
export function validateDirectives(
  document: Document,
  directives: ReadonlyMap<string, Directive>,
  report: Report,
): void {
  let view: PageView | undefined;
  walk(document.tree, (node, parent, file) => {
    if (node.type !== "component") return;
    const directive = directives.get(node.name);
    if (!directive?.definition.validate) return;
    view ??= new PageView(document, directives);
    const diagnostics: MarqueDiagnostic[] = [];
    const state = {
      diagnostics,
      file: file ?? document.file,
      lineOffset: view.lineOffset,
      _parentTag: parent?.type === "component" ? view.directive(parent).tag : null,
    };
    try {
      directive.definition.validate(view.directive(node), state, HELPERS);
      for (const found of diagnostics) report(problemOf(found, directive), placeOf(found, node), file);
    } catch (error) {
      report(failureOf(directive, "validate", error, "Mend the directive."), node, file);
    }
  });
}

function problemOf(
  { level, message, code, suggestions }: MarqueDiagnostic,
  { tag, file }: Directive,
): Problem {
  const hints = (suggestions ?? []).map(({ message, replacement }) =>
    [message, replacement].filter(Boolean).join(": "),
  );
  return {
    id: code ? String(code) : "directive-check",
    severity: SEVERITIES.get(level) ?? "warning",
    message: String(message),
    hint: hints.join("; ") || `The directive "${tag}" of ${file} checks this.`,
  };
}

function placeOf({ spans }: MarqueDiagnostic, node: Node): Node {
  const { start_line: line, start_col: column = 1 } = spans?.[0] ?? {};
  if (!line) return node;
  const point = { line, column, offset: 0 };
  return { ...node, position: { start: point, end: point } };
}
