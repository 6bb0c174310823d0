import type { Plugin } from "@marquetry/core";

export function lintRules(): Plugin {
  return { name: "lint", rules: [] };
}
