export { applyFixes } from "./apply-fixes.ts";
export type { Finding } from "./finding.ts";
export { type LintOptions, lint } from "./lint.ts";
export { lintRules } from "./rules/built-in.ts";
export { applySwitches, type RuleLevels } from "./switches.ts";
