import { createMarquetry } from "@marquetry/core";
import { preset } from "../../preset/src/index.ts";
import { applyFixes, type Finding, type LintOptions, lint } from "../src/index.ts";

export const mq = createMarquetry([preset()]);

export function findings(source: string, dialect = "auto", options: LintOptions = {}): Finding[] {
  return lint(mq, mq.parse(source, { dialect, file: "a.md", inlinePositions: true }), options);
}

/** Each finding as `line id`. */
export function found(source: string, dialect = "auto", options: LintOptions = {}): string[] {
  return findings(source, dialect, options).map(({ line, id }) => `${line} ${id}`);
}

export function fixAll(source: string, dialect = "auto"): string {
  const { text, fixed } = applyFixes(source, findings(source, dialect));
  return fixed === 0 ? text : fixAll(text, dialect);
}
