import { type Diagnostic, diagnose } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";

/** One level of a menu takes several levels of data. */
const DEEPEST = LIMITS.nesting * 4;

/** An error if data is nested so deeply that code which walks it could run out of stack. */
export function depthFault(data: unknown, file: string | undefined, line = 1): Diagnostic | undefined {
  if (!isDeeper(data, DEEPEST)) return undefined;
  const problem = {
    id: "limit-data-depth",
    severity: "error",
    message: `These settings are past the limit of ${DEEPEST} levels of lists and tables, so they were not read.`,
    hint: "Nest them less deeply.",
  } as const;
  return diagnose(problem, file, { line, column: 1 });
}

function isDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeper(inner, levels - 1));
}
