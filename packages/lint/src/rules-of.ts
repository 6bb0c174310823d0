import type { LintRule, Problem, Registry } from "@marquetry/core";
import { lintRules } from "./rules/built-in.ts";

/**
 * The built-in rules and those of plugins. The built-in ones run even if they are not in the registry,
 * which then cannot see a clash with them. Without `overrides`, both rules run.
 */
export function rulesOf(registry: Registry): { rules: LintRule[]; clashes: Problem[] } {
  const builtIn = lintRules();
  const rules = [...(builtIn.rules ?? [])];
  const clashes: Problem[] = [];
  for (const rule of registry.rules.values()) {
    const contribution = `rule:${rule.id}`;
    const index = rules.findIndex(({ id }) => id === rule.id);
    const owner = registry.plugins.findLast((plugin) => plugin.rules?.includes(rule));
    if (index >= 0 && (owner?.name === builtIn.name || owner?.overrides?.includes(contribution))) {
      rules[index] = rule;
      continue;
    }
    rules.push(rule);
    if (index < 0) continue;
    clashes.push({
      id: "plugin-clash",
      severity: "info",
      message: `The plugin "${owner?.name}" brings ${contribution}, which is built in, so both rules run.`,
      hint: `Rename it, or add \`overrides: ["${contribution}"]\` to "${owner?.name}".`,
    });
  }
  return { rules, clashes };
}
