import type { Diagnostic, Problem } from "../diagnostics/diagnostic.ts";
import type { Registry } from "../registry.ts";
import type { Document } from "../tree/document.ts";
import type { Node } from "../tree/nodes.ts";
import type { ComponentDefinition, Drawings } from "./component.ts";
import type { Dialect } from "./dialect.ts";
import type { ParseOptions } from "./parse-options.ts";
import type { LintRule } from "./rule.ts";
import type { Syntax } from "./syntax.ts";

/** A named bundle of contributions. The built-ins use nothing else. */
export interface Plugin {
  name: string;
  /** Other plugins that this one bundles. They are registered first. */
  plugins?: Plugin[];
  syntaxes?: Syntax[];
  components?: ComponentDefinition[];
  /** New drawings for components declared elsewhere, by component name. */
  drawings?: Record<string, Drawings>;
  dialects?: Dialect[];
  renderers?: Renderer[];
  transforms?: Transform[];
  rules?: LintRule[];
  highlighter?: Highlighter;
  /**
   * What this plugin means to replace: `component:callout`, `drawing:html:callout`, `syntax:alerts`,
   * `dialect:auto`, `renderer:html`, `rule:alert-wall`, `highlighter`. Any other clash is an error.
   */
  overrides?: string[];
}

/** Reports a problem at a node. `file` is the included file that holds the node, as `walk` gives it. */
export type Report = (problem: Problem, node?: Node, file?: string) => void;

export interface PluginContext {
  registry: Registry;
  report: Report;
}

/** Changes a document in place, after it has been validated. */
export interface Transform {
  name: string;
  run(document: Document, context: PluginContext): void;
}

/** The options of each target, by name. A renderer's package adds its entry by declaration merging. */
export interface RenderTargets {
  json: Record<string, never>;
}

export interface RenderContext extends PluginContext {
  parse(input: string, options?: ParseOptions): Document;
}

export interface Renderer<Options = never> {
  name: string;
  render(document: Document, options: Options, context: RenderContext): string;
}

export interface RenderResult {
  output: string;
  /** What went wrong while rendering. The document keeps its own from parsing. */
  diagnostics: Diagnostic[];
}

/** Plain text, or a span with Prism-style classes such as `keyword` or `string`. */
export type HighlightToken = string | { classes: string[]; children: HighlightToken[] };

export interface Highlighter {
  /** Undefined when the code is to be shown plain. */
  highlight(code: string, language: string): HighlightToken[] | undefined;
}
