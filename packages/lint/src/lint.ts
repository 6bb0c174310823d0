import {
  type Document,
  GFM,
  type LintRule,
  type Marquetry,
  type Node,
  type ParseOptions,
  type RuleReport,
  walk,
} from "@marquetry/core";
import { diagnose } from "@marquetry/core/kit";
import type { Finding } from "./finding.ts";
import { Lines } from "./lines.ts";
import { rulesOf } from "./rules-of.ts";
import { applySwitches, type RuleLevels } from "./switches.ts";
import { checkFor } from "./target/check-for.ts";

export interface LintOptions {
  /** A dialect in which the page should work as it is written. */
  for?: string;
  rules?: RuleLevels;
  /** As for `parse`: lets the page be read in another dialect with its includes. */
  readFile?: ParseOptions["readFile"];
}

/**
 * What the rules find in a page that was parsed with `inlinePositions`, in reading order and with the
 * switches applied. The document's own diagnostics are not repeated.
 */
export function lint(mq: Marquetry, document: Document, options: LintOptions = {}): Finding[] {
  const { rules, clashes } = rulesOf(mq.registry);
  const active = rules.filter(({ id }) => options.rules?.[id] !== "off");

  const findings = runRules(active, mq, document);
  findings.push(...clashes.map((clash) => diagnose(clash, document.file)));
  if (options.for !== undefined) {
    const target = mq.registry.dialect(options.for);
    const faults = findings.filter(({ id, severity }) => id.startsWith("alert-") && severity !== "info");
    const named = new Set(faults.map(({ line }) => line));
    findings.push(...checkFor(target, mq, document, options.readFile).filter(({ line }) => !named.has(line)));
  }
  return applySwitches(findings, { source: document.source, rules: options.rules }).sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
}

function runRules(rules: LintRule[], { registry }: Marquetry, document: Document): Finding[] {
  const name = document.dialect ?? "auto";
  const dialect = registry.dialects.get(name) ?? { name, description: name, markdown: GFM, syntaxes: {} };
  const lines = new Lines(document.source ?? "");
  // An included file is checked as a file of its own, where its switches and fixes apply.
  const included = new Set<Node>();
  walk(document.tree, (node, _parent, file) => file !== undefined && included.add(node));

  const findings: Finding[] = [];
  for (const rule of rules) {
    const report = ({ at, end, message, hint, fix }: RuleReport): void => {
      if (typeof at !== "number" && included.has(at)) return;
      const place =
        typeof at === "number" ? { start: lines.point(at), end: lines.point(end ?? at) } : at.position;
      const finding = diagnose({ id: rule.id, severity: rule.severity, message, hint }, document.file, place);
      findings.push(fix ? { ...finding, fix } : finding);
    };
    try {
      rule.check(document, { registry, dialect, report });
    } catch (error) {
      findings.push(diagnose(registry.failure(`rule:${rule.id}`, error), document.file));
    }
  }
  return findings;
}
