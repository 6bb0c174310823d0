import type { Severity } from "../diagnostics/diagnostic.ts";
import type { Registry } from "../registry.ts";
import type { Document } from "../tree/document.ts";
import type { Node } from "../tree/nodes.ts";
import type { Dialect } from "./dialect.ts";

/** Replaces a range of a document's `source`. A `\n` in `text` is written as the page's own line end. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export interface RuleReport {
  /** A node of the page, or an offset in its `source`. */
  at: Node | number;
  /** Where the text that starts at the offset `at` ends. */
  end?: number;
  message: string;
  /** What to do about it. */
  hint: string;
  /** Only where there is one safe answer. The edits are made together or not at all. */
  fix?: TextEdit[];
}

export interface RuleContext {
  registry: Registry;
  /** The dialect that the page was read in. */
  dialect: Dialect;
  report(report: RuleReport): void;
}

/** One thing that `check` looks for. It reads the document and changes nothing. */
export interface LintRule {
  /** Stable, subject first: `alert-empty`. Configuration and comments switch the rule by it. */
  id: string;
  description: string;
  /** The default. Keep matters of taste at `info`. */
  severity: Severity;
  /** Whether any of its reports has a fix. */
  fixable?: boolean;
  check(document: Document, context: RuleContext): void;
}
