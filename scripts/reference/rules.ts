import { lintRules } from "@marquetry/lint";

/** The built-in rules of `check`, one a row. */
export function ruleTable(): string {
  const rows = (lintRules().rules ?? []).map(
    ({ id, severity, fixable, description }) =>
      `| \`${id}\` | ${severity} | ${fixable ? "Yes" : "No"} | ${description} |`,
  );
  return ["| Id | Severity | `--fix` | Finds |", "| --- | --- | --- | --- |", ...rows].join("\n");
}
